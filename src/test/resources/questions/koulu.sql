-- An invented school: plural table names, written without dots.
CREATE TABLE opettajat (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, oppiaine TEXT, aloitusvuosi INTEGER);
CREATE TABLE opiskelijat (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, syntymaaika DATE, kotikunta TEXT,
  sahkoposti TEXT);
CREATE TABLE kurssit (id INTEGER PRIMARY KEY, nimi TEXT, opintopisteet INTEGER, kieli TEXT,
  opettaja_id INTEGER REFERENCES opettajat(id));
CREATE TABLE suoritukset (id INTEGER PRIMARY KEY, opiskelija_id INTEGER REFERENCES opiskelijat(id),
  kurssi_id INTEGER REFERENCES kurssit(id), arvosana INTEGER, paivamaara DATE);
INSERT INTO opettajat VALUES (1,'Marja','Hiltunen','matematiikka',1998), (2,'Timo','Leppänen','fysiikka',2005),
  (3,'Päivi','Ojala','historia',2011), (4,'Hannu','Kallio','tietotekniikka',2016), (5,'Outi','Räsänen','biologia',2009),
  (6,'Kari','Lahti','matematiikka',2020), (7,'Leena','Väisänen','kemia',2022), (8,'Esa','Toivonen','musiikki',2001);
INSERT INTO opiskelijat VALUES (1,'Venla','Karjalainen','2003-04-12','Kuopio','venla@example.org'),
  (2,'Onni','Miettinen','2001-09-30','Joensuu','onni@example.org'), (3,'Iida','Savolainen','2004-01-05','Kuopio',NULL),
  (4,'Eetu','Partanen','1999-12-24','Mikkeli','eetu@example.org'), (5,'Saara','Honkanen','2002-06-18','Iisalmi','saara@example.org'),
  (6,'Niko','Rissanen','2003-11-02','Kuopio','niko@example.org'), (7,'Ella','Miettinen','2005-03-21','Joensuu','ella@example.org'),
  (8,'Aleksi','Kettunen','2000-07-07','Varkaus',NULL), (9,'Pinja','Mäkelä','2005-03-21','Mikkeli','pinja@example.org'),
  (10,'Lauri','Jokinen','2002-02-14','Kuopio','lauri@example.org');
INSERT INTO kurssit VALUES (1,'Algebra',5,'suomi',1), (2,'Geometria',4,'suomi',1), (3,'Mekaniikka',6,'suomi',2),
  (4,'Keskiajan Eurooppa',3,'ruotsi',3), (5,'Ohjelmoinnin perusteet',8,'suomi',4), (6,'Tietokannat',5,'englanti',4),
  (7,'Ekologia',2,'englanti',5), (8,'Tilastotiede',5,'suomi',6), (9,'Koneoppiminen',10,'englanti',4),
  (10,'Optiikka',2,'suomi',NULL);
INSERT INTO suoritukset VALUES (1,1,1,5,'2023-05-15'), (2,2,1,3,'2023-05-15'), (3,3,1,4,'2024-05-13'),
  (4,4,1,2,'2022-12-16'), (5,6,1,1,'2024-05-13'), (6,1,5,5,'2023-12-14'), (7,2,5,4,'2023-12-14'),
  (8,5,5,3,'2024-12-12'), (9,1,6,4,'2024-03-08'), (10,4,6,5,'2024-03-08'), (11,1,3,3,'2024-10-25'),
  (12,8,3,2,'2022-10-21'), (13,5,4,5,'2023-03-10'), (14,7,4,4,'2025-01-17'), (15,3,7,3,'2024-09-20'),
  (16,7,7,NULL,'2025-02-07'), (17,2,2,2,'2024-02-02'), (18,4,8,4,'2023-10-27');
