-- An invented zoo, with a chain of foreign keys, a boolean and quoted names.
CREATE TABLE hoitaja (id INTEGER PRIMARY KEY, nimi TEXT, palkka INTEGER);
CREATE TABLE aitaus (id INTEGER PRIMARY KEY, nimi TEXT, "Pinta-ala" INTEGER, "Lämpötila" REAL,
  hoitaja_id INTEGER REFERENCES hoitaja(id));
CREATE TABLE laji (id INTEGER PRIMARY KEY, nimi TEXT, maanosa TEXT, ravinto TEXT, uhanalainen BOOLEAN);
CREATE TABLE eläin (id INTEGER PRIMARY KEY, nimi TEXT, sukupuoli TEXT, ikä INTEGER, paino_kg REAL, saapumispäivä DATE,
  laji_id INTEGER REFERENCES laji(id), aitaus_id INTEGER REFERENCES aitaus(id));
INSERT INTO hoitaja VALUES (1,'Satu Peltonen',2900), (2,'Jukka Harju',3100), (3,'Meri Lampi',2700),
  (4,'Ilkka Vuori',3400), (5,'Tuula Rinne',2900), (6,'Petri Nurmi',2500), (7,'Hanna Kangas',2650), (8,'Arto Manninen',NULL);
INSERT INTO aitaus VALUES (1,'Savanni',5200,24.0,1), (2,'Kissalaakso',1800,12.5,2), (3,'Korpi',3000,8.0,2),
  (4,'Jäätikkö',600,-2.0,3), (5,'Viidakko',450,27.5,4), (6,'Bambumetsä',300,16.0,5),
  (7,'Vanha talli',120,15.0,NULL), (8,'Aavikko',600,31.0,4);
INSERT INTO laji VALUES (1,'leijona','Afrikka','liha',TRUE), (2,'tiikeri','Aasia','liha',TRUE),
  (3,'seepra','Afrikka','ruoho',FALSE), (4,'karhu','Eurooppa','sekaravinto',FALSE), (5,'susi','Eurooppa','liha',FALSE),
  (6,'pingviini','Etelämanner','kala',FALSE), (7,'gorilla','Afrikka','lehdet',TRUE),
  (8,'kultapanda','Aasia','bambu',TRUE), (9,'kenguru','Australia','ruoho',FALSE);
INSERT INTO eläin VALUES (1,'Kunkku','uros',12,190.0,'2015-04-20',1,2), (2,'Nala','naaras',9,128.5,'2018-06-01',1,2),
  (3,'Amur','uros',7,215.0,'2020-09-14',2,2), (4,'Raita','naaras',6,290.0,'2021-05-03',3,1),
  (5,'Viiru','uros',8,340.0,'2019-05-27',3,1), (6,'Salama','naaras',2,210.0,'2024-03-11',3,1),
  (7,'Otso','uros',21,265.0,'2006-08-08',4,3), (8,'Mesi','naaras',15,170.0,'2012-10-19',4,3),
  (9,'Hukka','uros',5,42.0,'2022-01-25',5,3), (10,'Frakki','uros',4,12.5,'2022-11-30',6,4),
  (11,'Lumi','naaras',1,9.8,'2024-12-02',6,4), (12,'Nappi','naaras',1,NULL,'2024-12-02',6,4),
  (13,'Pulla','uros',3,13.1,'2023-02-17',6,4), (14,'Bongo','uros',26,175.0,'2003-07-15',7,5),
  (15,'Kaneli','naaras',NULL,4.6,'2023-08-09',8,6);
