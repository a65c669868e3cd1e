-- An invented hotel chain: plural table names without dots, underscores inside column names.
CREATE TABLE hotellit (id INTEGER PRIMARY KEY, nimi TEXT, kaupunki TEXT, tahdet INTEGER, avaamis_vuosi INTEGER);
CREATE TABLE huoneet (id INTEGER PRIMARY KEY, hotelli_id INTEGER NOT NULL REFERENCES hotellit(id), numero INTEGER, tyyppi TEXT,
  kerros INTEGER, pinta_ala INTEGER, hinta_per_yo DECIMAL(6,2), parveke BOOLEAN);
CREATE TABLE vieraat (id INTEGER PRIMARY KEY, etu_nimi TEXT, suku_nimi TEXT, maa TEXT, sahkoposti TEXT, syntyma_aika DATE);
CREATE TABLE varaukset (id INTEGER PRIMARY KEY, vieras_id INTEGER NOT NULL REFERENCES vieraat(id), huone_id INTEGER NOT NULL REFERENCES huoneet(id),
  saapumis_pvm DATE, lahto_pvm DATE, henkilo_maara INTEGER, kokonais_hinta DECIMAL(8,2));
INSERT INTO hotellit VALUES (1,'Rantahelmi','Turku',4,1987), (2,'Revontuli','Rovaniemi',5,2016), (3,'Kaisla','Helsinki',3,2003),
  (4,'Vanha Tehdas','Tampere',4,2010), (5,'Majakka','Helsinki',5,1952), (6,'Kulkuri','Oulu',2,2024);
INSERT INTO huoneet VALUES (11,1,101,'standard',1,18,95,FALSE), (12,1,204,'perhehuone',2,32,150,TRUE), (13,1,305,'sviitti',3,48,260,TRUE),
  (14,2,110,'standard',1,22,170,FALSE), (15,2,220,'sviitti',2,65,480,TRUE), (16,3,102,'standard',1,15,79,FALSE),
  (17,3,412,'perhehuone',4,29,135,FALSE), (18,4,207,'standard',2,20,110,FALSE), (19,4,501,'sviitti',5,55,310,FALSE),
  (20,5,308,'standard',3,24,190,TRUE), (21,5,601,'sviitti',6,80,620,TRUE), (22,1,103,'standard',1,17,89,FALSE), (23,6,105,'standard',1,12,59,FALSE);
INSERT INTO vieraat VALUES (1,'Liisa','Virtanen','Suomi','liisa@example.org','1972-05-14'), (2,'Hans','Weber','Saksa','hans@example.org','1958-11-02'),
  (3,'Tuomas','Lampi','Suomi',NULL,'1990-02-27'), (4,'Astrid','Nyberg','Ruotsi','astrid@example.org','1984-08-19'),
  (5,'Kaisa','Huttunen','Suomi','kaisa@example.org','1998-12-06'), (6,'Yuki','Sato','Japani','yuki@example.org','1993-04-23'),
  (7,'Greta','Fischer','Saksa',NULL,'1966-07-30'), (8,'Ilkka','Suominen','Suomi','ilkka@example.org','1949-01-11'),
  (9,'Emma','Lund','Norja','emma@example.org','2001-09-09');
INSERT INTO varaukset VALUES (1,1,11,'2024-06-14','2024-06-16',1,190), (2,2,15,'2024-12-22','2024-12-27',2,2400),
  (3,3,16,'2024-03-08','2024-03-09',1,79), (4,4,12,'2024-07-05','2024-07-08',4,450), (5,1,19,'2024-10-11','2024-10-13',2,620),
  (6,6,14,'2025-01-15','2025-01-19',2,680), (7,5,17,'2024-07-19','2024-07-21',3,270), (8,7,20,'2025-02-03','2025-02-06',1,570),
  (9,1,20,'2025-03-21','2025-03-22',2,190), (10,8,13,'2024-07-26','2024-07-28',2,520), (11,6,21,'2025-01-19','2025-01-21',2,1240),
  (12,3,11,'2025-04-17','2025-04-20',1,285), (13,2,18,'2023-09-04','2023-09-06',1,220), (14,4,11,'2023-11-24','2023-11-25',1,95);
