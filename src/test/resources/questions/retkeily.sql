-- Invented hiking areas: plural table names, no dots, name columns that repeat the table in the genitive.
CREATE TABLE puistot (puisto_id INTEGER PRIMARY KEY, puiston_nimi TEXT NOT NULL, maakunta TEXT, pinta_ala_km2 INTEGER, perustettu INTEGER);
CREATE TABLE reitit (reitti_id INTEGER PRIMARY KEY, reitin_nimi TEXT NOT NULL, puisto_id INTEGER REFERENCES puistot(puisto_id),
  pituus_km NUMERIC(5,1), vaativuus TEXT, nousu_m INTEGER);
CREATE TABLE tuvat (tupa_id INTEGER PRIMARY KEY, tuvan_nimi TEXT NOT NULL, reitti_id INTEGER REFERENCES reitit(reitti_id),
  vuodepaikat INTEGER, hinta NUMERIC(6,2));
CREATE TABLE retkeilijat (retkeilija_id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, ika INTEGER, asuinpaikka TEXT);
CREATE TABLE retket (retki_id INTEGER PRIMARY KEY, retkeilija_id INTEGER REFERENCES retkeilijat(retkeilija_id),
  reitti_id INTEGER REFERENCES reitit(reitti_id), lahtopaiva DATE, kesto_tuntia INTEGER);
INSERT INTO puistot VALUES (1,'Revontunturi','Lappi',1020,1938), (2,'Hukkavaara','Kainuu',110,1982), (3,'Sinisalo','Uusimaa',53,1994),
  (4,'Kuohukoski','Lappi',285,1956), (5,'Kurkineva','Pirkanmaa',46,1985), (6,'Tyrskysaari','Uusimaa',19,2017);
INSERT INTO reitit VALUES (1,'Poronpolku',1,55,'vaativa',1400), (2,'Kotkankierros',1,18.5,'keskivaativa',620),
  (3,'Hillapolku',1,4.2,'helppo',40), (4,'Tervareitti',2,27,'keskivaativa',480), (5,'Ilveksenlenkki',2,9.5,'helppo',130),
  (6,'Tikankierros',3,7,'helppo',90), (7,'Kalliopolku',3,12,'keskivaativa',260), (8,'Kanjonireitti',4,82,'vaativa',1150),
  (9,'Koskipolku',4,10,'vaativa',340), (10,'Pitkospolku',5,2.8,'helppo',10);
INSERT INTO tuvat VALUES (1,'Riekonpesä',1,12,18), (2,'Tuulensuoja',1,8,15), (3,'Kelokämppä',2,6,22), (4,'Tervapirtti',4,10,14),
  (5,'Rotkola',8,16,20), (6,'Jokimaja',8,16,25), (7,'Kuksala',8,4,12), (8,'Kalliomaja',7,5,35);
INSERT INTO retkeilijat VALUES (1,'Inka','Nurminen',29,'Tampere'), (2,'Tuomas','Lehti',41,'Oulu'), (3,'Marjatta','Kosonen',67,'Kajaani'),
  (4,'Aapo','Hietala',19,'Vantaa'), (5,'Salla','Niemi',35,'Tampere'), (6,'Risto','Parviainen',58,'Joensuu'),
  (7,'Vilma','Aho',24,'Oulu'), (8,'Petteri','Särkkä',46,'Vantaa');
INSERT INTO retket VALUES (1,1,1,'2022-08-15',72), (2,1,8,'2023-07-03',110), (3,2,1,'2023-09-09',60), (4,3,5,'2023-06-17',4),
  (5,4,6,'2024-04-28',2), (6,5,2,'2024-07-06',9), (7,1,6,'2024-05-19',3), (8,2,4,'2024-07-20',26), (9,6,8,'2024-08-31',96),
  (10,3,3,'2024-09-14',2), (11,5,7,'2024-10-05',5), (12,7,6,'2025-03-30',3), (13,1,4,'2025-06-07',24), (14,2,8,'2025-07-12',100);
