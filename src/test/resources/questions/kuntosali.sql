-- An invented gym: singular table names without dots, camelCase column names.
CREATE TABLE Jasenyys (jasenyysId INTEGER PRIMARY KEY, nimi TEXT, kuukausiMaksu NUMERIC(5,2));
CREATE TABLE Jasen (jasenId INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, ika INTEGER, kaupunginosa TEXT, liittymisPaiva DATE,
  jasenyysId INTEGER REFERENCES Jasenyys(jasenyysId));
CREATE TABLE Ohjaaja (ohjaajaId INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, tuntiPalkka NUMERIC(5,2), puhelin TEXT);
CREATE TABLE Ryhmatunti (ryhmatuntiId INTEGER PRIMARY KEY, nimi TEXT, viikonpaiva TEXT, kestoMin INTEGER, paikkaMaara INTEGER, taso TEXT,
  ohjaajaId INTEGER REFERENCES Ohjaaja(ohjaajaId));
CREATE TABLE Ilmoittautuminen (ilmoittautuminenId INTEGER PRIMARY KEY, jasenId INTEGER REFERENCES Jasen(jasenId),
  ryhmatuntiId INTEGER REFERENCES Ryhmatunti(ryhmatuntiId), pvm DATE);
INSERT INTO Jasenyys VALUES (1,'Perus',34.90), (2,'Kulta',59.00), (3,'Platina',89.00), (4,'Opiskelija',24.90), (5,'Seniori',22.00), (6,'Aamuvirkku',27.50);
INSERT INTO Jasen VALUES (1,'Aada','Korpela',23,'Hervanta','2023-09-04',4), (2,'Mika','Rantanen',45,'Kaleva','2018-01-08',2),
  (3,'Tarja','Seppälä',68,'Pispala','2016-10-17',5), (4,'Jesse','Lehto',31,'Hervanta','2022-01-03',1), (5,'Niina','Hirvonen',38,'Tammela','2020-08-24',3),
  (6,'Pentti','Ahonen',74,'Kaleva','2019-03-11',5), (7,'Sofia','Mäki',19,'Hervanta','2024-08-26',4), (8,'Harri','Leinonen',52,'Pispala','2021-05-10',1),
  (9,'Katri','Ylinen',31,'Tammela','2024-01-02',2), (10,'Daniel','Aalto',27,'Kaleva','2025-01-07',1), (11,'Ulla','Rantanen',43,'Hervanta','2018-02-05',1);
INSERT INTO Ohjaaja VALUES (1,'Krista','Honkala',32,'040 5550301'), (2,'Toni','Virta',28,'050 5550302'), (3,'Meeri','Saarela',35,'044 5550303'),
  (4,'Joni','Kurki',25,NULL), (5,'Pia','Lassila',30,'045 5550305'), (6,'Arttu','Moilanen',22,'040 5550306');
INSERT INTO Ryhmatunti VALUES (1,'Jooga','maanantai',75,20,'helppo',3), (2,'Spinning','tiistai',45,24,'vaativa',2), (3,'Kahvakuula','keskiviikko',50,16,'keskitaso',1),
  (4,'Pilates','torstai',60,14,'helppo',3), (5,'Kuntonyrkkeily','maanantai',60,18,'vaativa',4), (6,'Zumba','perjantai',55,35,'keskitaso',5),
  (7,'Venyttely','sunnuntai',30,25,'helppo',3), (8,'Kiertoharjoittelu','lauantai',90,12,'vaativa',1);
INSERT INTO Ilmoittautuminen VALUES (1,1,1,'2025-01-13'), (2,3,1,'2025-01-13'), (3,5,1,'2025-01-20'), (4,2,2,'2025-01-21'), (5,4,2,'2025-01-28'),
  (6,5,3,'2025-02-05'), (7,9,3,'2025-02-05'), (8,3,4,'2025-02-13'), (9,5,4,'2025-02-13'), (10,4,5,'2025-02-17'), (11,7,6,'2025-02-28'),
  (12,1,6,'2025-03-07'), (13,6,7,'2025-03-09'), (14,11,1,'2025-03-10'), (15,5,2,'2025-03-18'), (16,3,7,'2025-03-23');
