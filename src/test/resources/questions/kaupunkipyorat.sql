-- An invented city bike scheme: plural table names with dots, two foreign keys to one table.
CREATE TABLE asemat (id INTEGER PRIMARY KEY, nimi TEXT, alue TEXT, paikkamäärä INTEGER, avaamisvuosi INTEGER);
CREATE TABLE pyörät (id INTEGER PRIMARY KEY, nimi TEXT, tyyppi TEXT, väri TEXT, vaihteet INTEGER, hankintahinta INTEGER);
CREATE TABLE käyttäjät (id INTEGER PRIMARY KEY, nimi TEXT, sähköposti TEXT, syntymäpäivä DATE, saldo DECIMAL(6,2));
CREATE TABLE matkat (id INTEGER PRIMARY KEY, käyttäjä_id INTEGER, pyörä_id INTEGER, lähtöasema_id INTEGER, pääteasema_id INTEGER,
  päivämäärä DATE, pituus_km DECIMAL(4,1), kesto_minuutteina INTEGER,
  FOREIGN KEY (käyttäjä_id) REFERENCES käyttäjät(id), FOREIGN KEY (pyörä_id) REFERENCES pyörät(id),
  FOREIGN KEY (lähtöasema_id) REFERENCES asemat(id), FOREIGN KEY (pääteasema_id) REFERENCES asemat(id));
INSERT INTO asemat VALUES (1,'Kauppatori','Keskusta',30,2018),(2,'Yliopisto','Linnanmaa',40,2018),(3,'Uimahalli','Raksila',16,2019),
  (4,'Majakka','Nallikari',12,2021),(5,'Kirjasto','Keskusta',20,2020),(6,'Jäähalli','Raksila',24,2022),(7,'Vesitorni','Puolivälinkangas',8,2024);
INSERT INTO pyörät VALUES (1,'Pääsky','peruspyörä','keltainen',3,540),(2,'Salama','sähköpyörä','sininen',7,1890),(3,'Kiuru','peruspyörä','keltainen',3,560),
  (4,'Muuli','tavarapyörä','vihreä',8,3200),(5,'Viima','sähköpyörä','punainen',7,2100),(6,'Peippo','peruspyörä','punainen',1,420),(7,'Puhuri','sähköpyörä','sininen',5,1650);
INSERT INTO käyttäjät VALUES (1,'Aada Kemppainen','aada@example.org','1999-03-14',12.50),(2,'Sami Heinonen','sami@example.org','1984-11-02',0),
  (3,'Roosa Kurki',NULL,'2003-07-25',4.20),(4,'Ilkka Moilanen','ilkka@example.org','1968-01-30',35.00),(5,'Petra Juntunen','petra@example.org','1991-05-09',20.00),
  (6,'Topi Väänänen','topi@example.org','2001-12-12',7.80),(7,'Elina Suomi','elina@example.org','1976-08-19',50.00);
INSERT INTO matkat VALUES (1,1,1,1,2,'2024-05-06',6.2,26),(2,1,2,2,1,'2024-05-07',6.4,18),(3,2,3,3,1,'2024-05-19',1.8,9),(4,3,2,1,4,'2024-06-21',4.1,14),
  (5,4,4,5,3,'2024-06-29',2.0,12),(6,5,5,2,4,'2024-07-13',7.5,22),(7,1,2,1,6,'2024-08-02',2.3,8),(8,6,1,4,2,'2024-08-24',8.9,45),
  (9,2,5,1,2,'2025-05-05',6.0,17),(10,5,3,6,5,'2025-05-18',2.6,13),(11,3,7,5,2,'2025-06-03',5.7,19),(12,1,2,3,4,'2025-06-15',5.2,16),(13,5,1,1,3,'2025-07-01',1.5,7);
