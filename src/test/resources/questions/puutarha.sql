-- An invented community garden: singular table names with dots, units in column names, keys written without an underscore.
CREATE TABLE puutarhuri (id INTEGER PRIMARY KEY, nimi TEXT, puhelinnumero TEXT, liittymisvuosi INTEGER);
CREATE TABLE penkki (id INTEGER PRIMARY KEY, nimi TEXT, pinta_ala_m2 REAL, maalaji TEXT, puutarhuriid INTEGER REFERENCES puutarhuri(id));
CREATE TABLE kasvi (id INTEGER PRIMARY KEY, nimi TEXT, ryhmä TEXT, väri TEXT, korkeus_cm INTEGER, taimen_hinta NUMERIC(5,2), monivuotinen BOOLEAN);
CREATE TABLE istutus (id INTEGER PRIMARY KEY, kasviid INTEGER REFERENCES kasvi(id), penkkiid INTEGER REFERENCES penkki(id),
  istutuspäivä DATE, taimimäärä INTEGER);
INSERT INTO puutarhuri VALUES (1,'Aune Mäkinen','040 5550201',1999), (2,'Kalle Ruoho','050 5550202',2012), (3,'Sirpa Lehtimäki',NULL,2018),
  (4,'Veeti Kosonen','044 5550204',2023), (5,'Irma Halme','040 5550205',2005), (6,'Paavo Tikka','045 5550206',2024);
INSERT INTO penkki VALUES (1,'Etupiha',12.5,'multa',1), (2,'Kivikko',6,'hiekka',1), (3,'Keittiötarha',30,'multa',2), (4,'Lammenranta',18,'turve',3),
  (5,'Etelärinne',24,'hiekka',5), (6,'Varjonurkka',4.5,'savi',4), (7,'Takapelto',45,'savi',2), (8,'Portinpieli',3,'multa',1);
INSERT INTO kasvi VALUES (1,'ruusu','kukka','punainen',120,14.90,TRUE), (2,'tulppaani','kukka','keltainen',45,0.80,TRUE),
  (3,'laventeli','kukka','violetti',50,5.50,TRUE), (4,'auringonkukka','kukka','keltainen',220,1.50,FALSE), (5,'tomaatti','vihannes','punainen',150,3.90,FALSE),
  (6,'kesäkurpitsa','vihannes','vihreä',60,2.90,FALSE), (7,'basilika','yrtti','vihreä',30,2.50,FALSE), (8,'minttu','yrtti','vihreä',40,3.20,TRUE),
  (9,'mansikka','marja','punainen',20,1.20,TRUE), (10,'mustaherukka','marja','musta',140,12.00,TRUE), (11,'pioni','kukka','valkoinen',90,18.50,TRUE),
  (12,'tilli','yrtti','vihreä',70,1.00,FALSE);
INSERT INTO istutus VALUES (1,1,1,'2022-05-21',5), (2,2,1,'2023-09-30',60), (3,3,2,'2023-06-03',12), (4,5,3,'2024-06-08',16),
  (5,7,3,'2024-06-08',10), (6,6,3,'2024-06-12',4), (7,8,4,'2023-05-27',8), (8,9,5,'2022-08-13',80), (9,4,5,'2024-05-25',25),
  (10,10,7,'2021-09-18',9), (11,9,7,'2024-08-10',120), (12,8,6,'2024-05-18',3), (13,1,5,'2025-05-10',7), (14,2,4,'2024-10-05',40), (15,8,3,'2025-05-17',6);
