-- An invented football league: singular table names, with dots, keys named after their table.
CREATE TABLE joukkue (joukkue_id INTEGER PRIMARY KEY, nimi VARCHAR(40) NOT NULL, kaupunki VARCHAR(40),
  perustamisvuosi INTEGER, valmentaja VARCHAR(60));
CREATE TABLE pelaaja (pelaaja_id INTEGER PRIMARY KEY, etunimi VARCHAR(30), sukunimi VARCHAR(30), pelipaikka VARCHAR(20),
  pelinumero INTEGER, syntymäpäivä DATE, pituus INTEGER, palkka INTEGER, joukkue_id INTEGER REFERENCES joukkue(joukkue_id));
CREATE TABLE ottelu (ottelu_id INTEGER PRIMARY KEY, päivämäärä DATE, kotijoukkue_id INTEGER REFERENCES joukkue(joukkue_id),
  vierasjoukkue_id INTEGER REFERENCES joukkue(joukkue_id), yleisömäärä INTEGER);
CREATE TABLE maali (maali_id INTEGER PRIMARY KEY, ottelu_id INTEGER REFERENCES ottelu(ottelu_id),
  pelaaja_id INTEGER REFERENCES pelaaja(pelaaja_id), minuutti INTEGER);
INSERT INTO joukkue VALUES (1,'Myrsky','Vaasa',1932,'Raimo Kuusela'), (2,'Salama','Tampere',1954,'Jari Niemelä'),
  (3,'Kotkat','Lahti',1921,'Sanna Harju'), (4,'Sudet','Kouvola',1968,'Petri Aalto'), (5,'Vauhti','Tampere',1987,'Mika Rautio'),
  (6,'Tarmo','Pori',2009,NULL);
INSERT INTO pelaaja VALUES (1,'Joonas','Mäki','hyökkääjä',9,'1998-03-14',184,52000,1), (2,'Eero','Laitinen','maalivahti',1,'1991-07-02',195,41000,1),
  (3,'Samu','Koski','puolustaja',4,'2001-11-23',188,33000,1), (4,'Topi','Heikkinen','keskikenttäpelaaja',8,'2004-05-09',174,24000,1),
  (5,'Rasmus','Lind','hyökkääjä',10,'1996-01-30',179,61000,2), (6,'Veeti','Salo','puolustaja',3,'2000-09-17',186,30000,2),
  (7,'Antti','Korhonen','maalivahti',1,'1989-12-05',192,45000,2), (8,'Miro','Niemi','hyökkääjä',11,'2002-04-26',177,38000,3),
  (9,'Jesse','Virtanen','keskikenttäpelaaja',6,'1995-08-11',181,47000,3), (10,'Otto','Ranta','puolustaja',5,'1993-02-19',195,36000,3),
  (11,'Leevi','Hakala','hyökkääjä',9,'2005-10-01',172,18000,4), (12,'Kalle','Nurmi','maalivahti',12,'1999-06-28',190,27000,4),
  (13,'Aatu','Lehtonen','keskikenttäpelaaja',7,'2001-01-15',176,29000,5), (14,'Niilo','Saari','puolustaja',2,'1997-12-12',183,31000,5),
  (15,'Elias','Peltola','hyökkääjä',17,'2003-07-20',180,21000,6);
INSERT INTO ottelu VALUES (1,'2023-08-12',1,2,3200), (2,'2023-09-03',3,4,1850), (3,'2023-09-24',2,3,4100), (4,'2024-04-20',5,1,950),
  (5,'2024-05-04',1,3,2700), (6,'2024-05-18',2,5,5300), (7,'2024-05-26',4,2,1200), (8,'2024-06-15',3,6,1600),
  (9,'2024-08-10',1,4,2450), (10,'2025-04-27',5,6,780);
INSERT INTO maali VALUES (1,1,1,12), (2,1,5,44), (3,1,1,81), (4,2,8,27), (5,3,5,9), (6,3,9,63), (7,4,4,55), (8,4,13,88),
  (9,5,1,35), (10,5,8,70), (11,6,5,18), (12,6,6,49), (13,6,5,90), (14,7,11,5), (15,8,8,58), (16,9,1,22), (17,9,3,76);
