-- An invented pizzeria: plural table names, written without dots, with a link table.
CREATE TABLE pizzat (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, hinta NUMERIC(5,2), kalorit INTEGER);
CREATE TABLE taytteet (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, alkuperamaa TEXT, kilohinta NUMERIC(5,2));
CREATE TABLE pizzojen_taytteet (pizza_id INTEGER REFERENCES pizzat(id), tayte_id INTEGER REFERENCES taytteet(id),
  PRIMARY KEY (pizza_id, tayte_id));
CREATE TABLE asiakkaat (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, kaupunginosa TEXT, puhelin TEXT);
CREATE TABLE tilaukset (id INTEGER PRIMARY KEY, asiakas_id INTEGER REFERENCES asiakkaat(id),
  pizza_id INTEGER REFERENCES pizzat(id), tilauspaiva DATE, maksutapa TEXT);
INSERT INTO pizzat VALUES (1,'Margherita',9.50,720),(2,'Tropicana',11.00,850),(3,'Opera',12.00,890),(4,'Americana',12.50,980),
  (5,'Diavola',13.50,1040),(6,'Kasvimaa',11.50,640),(7,'Kalastaja',14.90,780),(8,'Lappi',16.90,930);
INSERT INTO taytteet VALUES (1,'mozzarella','Italia',12.40),(2,'kinkku','Suomi',10.90),(3,'ananas','Thaimaa',3.80),
  (4,'tonnikala','Thaimaa',13.20),(5,'sinihomejuusto','Suomi',17.50),(6,'salami','Italia',19.00),(7,'sipuli','Suomi',1.60),
  (8,'oliivi','Kreikka',8.70),(9,'katkarapu','Norja',22.00),(10,'poro','Suomi',48.00),(11,'kapris','Espanja',15.00);
INSERT INTO pizzojen_taytteet VALUES (1,1),(2,2),(2,3),(3,2),(3,4),(4,2),(4,3),(4,5),(5,1),(5,6),(5,7),(5,8),(6,7),(6,8),(7,4),(7,9),(8,10),(8,5),(8,7);
INSERT INTO asiakkaat VALUES (1,'Mikko','Rautio','Kaleva','0400000101'),(2,'Sanna','Lehto','Hervanta','0400000102'),
  (3,'Jere','Heikkinen','Pispala',NULL),(4,'Tuuli','Niemi','Hervanta','0400000104'),(5,'Antti','Salonen','Kaleva','0400000105'),
  (6,'Riikka','Koski','Tammela',NULL),(7,'Otto','Vainio','Hervanta','0400000107'),(8,'Helmi','Aalto','Pispala','0400000108');
INSERT INTO tilaukset VALUES (1,1,4,'2024-11-08','kortti'),(2,2,1,'2024-11-22','käteinen'),(3,1,5,'2024-12-13','kortti'),
  (4,3,2,'2024-12-31','kortti'),(5,4,6,'2025-01-04','lahjakortti'),(6,5,4,'2025-01-17','käteinen'),(7,1,3,'2025-01-24','kortti'),
  (8,2,6,'2025-02-07','kortti'),(9,7,8,'2025-02-14','kortti'),(10,3,4,'2025-02-14','käteinen'),(11,6,2,'2025-02-28','kortti'),
  (12,1,2,'2025-03-07','kortti'),(13,4,4,'2025-03-15','kortti'),(14,5,8,'2025-03-29','lahjakortti');
