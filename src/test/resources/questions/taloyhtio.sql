-- An invented housing company: singular table names, with dots, foreign keys without an id suffix.
CREATE TABLE rakennus (id INTEGER PRIMARY KEY, nimi TEXT, osoite TEXT, rakennusvuosi INTEGER, lämmitystapa TEXT);
CREATE TABLE huoneisto (id INTEGER PRIMARY KEY, tunnus TEXT UNIQUE, rakennus INTEGER REFERENCES rakennus(id), kerros INTEGER,
  pinta_ala NUMERIC(5,1), hoitovastike NUMERIC(7,2), sauna BOOLEAN);
CREATE TABLE asukas (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, syntymävuosi INTEGER, muuttopäivä DATE, sähköposti TEXT,
  huoneisto INTEGER REFERENCES huoneisto(id));
CREATE TABLE remontti (id INTEGER PRIMARY KEY, nimi TEXT, rakennus INTEGER REFERENCES rakennus(id), urakoitsija TEXT,
  kustannus INTEGER, valmistumispäivä DATE);
INSERT INTO rakennus VALUES (1,'Koivula','Puistotie 1',1964,'kaukolämpö'), (2,'Kuusela','Puistotie 3',1972,'kaukolämpö'),
  (3,'Mäntylä','Puistotie 5',1978,'öljy'), (4,'Pihlaja','Rantakuja 2',1995,'sähkö'), (5,'Tammela','Rantakuja 4',2008,'maalämpö'),
  (6,'Vaahtera','Rantakuja 6',2021,'maalämpö');
INSERT INTO huoneisto VALUES (1,'A1',1,1,34.5,155,FALSE), (2,'A2',1,2,56,252,FALSE), (3,'A3',1,3,74,333,TRUE), (4,'A4',1,3,48,216,FALSE),
  (5,'B1',2,1,60,270,FALSE), (6,'B2',2,2,82.5,371,TRUE), (7,'B3',2,4,29,131,FALSE), (8,'C1',3,1,67,315,FALSE),
  (9,'C2',3,2,91,428,TRUE), (10,'D1',4,1,105,441,TRUE), (11,'E1',5,1,52,208,TRUE), (12,'E2',5,3,78,312,TRUE),
  (13,'F1',6,1,41,164,FALSE), (14,'F2',6,5,105,420,TRUE);
INSERT INTO asukas VALUES (1,'Sirkka','Aaltonen',1944,'1979-05-01',NULL,2), (2,'Matti','Joki',1978,'2010-08-15','matti@example.org',3),
  (3,'Elina','Joki',1981,'2010-08-16','elina@example.org',3), (4,'Roope','Nieminen',2001,'2023-09-01','roope@example.org',1),
  (5,'Hanna','Kurki',1990,'2019-03-01','hanna@example.org',5), (6,'Olavi','Pesonen',1952,'1998-11-01',NULL,6),
  (7,'Ritva','Pesonen',1955,'1999-01-10','ritva@example.org',6), (8,'Janne','Luoto',1986,'2021-06-01','janne@example.org',8),
  (9,'Minna','Karhu',1974,'2015-02-01','minna@example.org',10), (10,'Sami','Karhu',1972,'2015-04-01','sami@example.org',10),
  (11,'Aada','Karhu',2016,'2016-07-12',NULL,10), (12,'Tiina','Vainio',1995,'2023-01-15','tiina@example.org',11),
  (13,'Arto','Lehmus',1967,'2022-04-01','arto@example.org',14), (14,'Nea','Sipilä',1999,'2024-10-01','nea@example.org',7),
  (15,'Kalevi','Rinne',1949,'2009-12-01','kalevi@example.org',12);
INSERT INTO remontti VALUES (1,'Putkiremontti',1,'Putkipojat',480000,'2015-11-30'), (2,'Kattoremontti',2,'Kattomestarit',95000,'2018-08-20'),
  (3,'Ikkunaremontti',1,'Lasilinja',62000,'2020-06-12'), (4,'Julkisivuremontti',3,'Rakennuspartio',210000,'2021-09-30'),
  (5,'Hissiremontti',2,'Nostotekniikka',130000,'2022-03-15'), (6,'Parvekeremontti',1,'Rakennuspartio',88000,'2022-10-07'),
  (7,'Lukkoremontti',4,'Avainapu',7500,'2024-02-28'), (8,'Salaojaremontti',3,'Rakennuspartio',41000,'2024-07-19');
