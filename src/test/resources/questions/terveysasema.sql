-- An invented health centre: singular table names, no dots, units in column names.
CREATE TABLE laakari (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, erikoisala TEXT, kuukausipalkka INTEGER, aloitus_pvm DATE);
CREATE TABLE potilas (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, syntyma_aika DATE, kotikunta TEXT, paino_kg INTEGER,
  omalaakari_id INTEGER, FOREIGN KEY (omalaakari_id) REFERENCES laakari(id));
CREATE TABLE kaynti (id INTEGER PRIMARY KEY, potilas_id INTEGER NOT NULL, laakari_id INTEGER NOT NULL, kaynti_pvm DATE,
  diagnoosi TEXT, kesto_min INTEGER, maksu NUMERIC(6,2),
  FOREIGN KEY (potilas_id) REFERENCES potilas(id), FOREIGN KEY (laakari_id) REFERENCES laakari(id));
INSERT INTO laakari VALUES (1,'Helena','Koskinen','yleislääketiede',7200,'2008-08-01'), (2,'Markku','Vuori','ortopedia',8900,'2012-01-09'),
  (3,'Satu','Kinnunen','lastentaudit',7800,'2016-05-02'), (4,'Ilkka','Paju','yleislääketiede',6400,'2021-09-13'),
  (5,'Noora','Laakso','ihotaudit',8100,'2019-02-18'), (6,'Tapio','Hämäläinen','geriatria',7500,'2024-11-04');
INSERT INTO potilas VALUES (1,'Aino','Rantanen','1948-02-17','Kerava',64,1), (2,'Veikko','Suominen','1941-10-03','Tuusula',82,1),
  (3,'Emma','Kangas','2016-06-21','Kerava',28,3), (4,'Jukka','Manninen','1975-04-12','Järvenpää',104,4),
  (5,'Laura','Heinonen','1988-12-30','Kerava',59,4), (6,'Oskari','Lampi','2019-03-08','Sipoo',21,3),
  (7,'Pirjo','Seppälä','1963-07-25','Tuusula',77,1), (8,'Teemu','Anttila','1983-09-14','Järvenpää',91,NULL),
  (9,'Kaisa','Hirvonen','1996-01-06','Kerava',68,1), (10,'Reijo','Tuominen','1957-05-29','Sipoo',88,NULL);
INSERT INTO kaynti VALUES (1,1,1,'2023-10-10','verenpainetauti',30,23), (2,2,1,'2023-11-21','diabetes',40,23),
  (3,3,3,'2023-12-04','korvatulehdus',15,0), (4,4,2,'2024-01-16','selkäkipu',45,46), (5,5,4,'2024-02-05','flunssa',10,23),
  (6,1,2,'2024-02-19','nivelrikko',50,46), (7,6,3,'2024-02-27','flunssa',20,0), (8,7,5,'2024-04-11','ihottuma',25,46),
  (9,4,4,'2024-06-03','diabetes',35,23), (10,1,1,'2024-09-17','flunssa',15,23), (11,8,2,'2024-10-08','selkäkipu',60,46),
  (12,5,1,'2024-11-12','migreeni',30,23), (13,2,1,'2025-01-14','diabetes',25,28), (14,3,5,'2025-02-06','ihottuma',20,0),
  (15,1,4,'2025-03-03','migreeni',20,28);
