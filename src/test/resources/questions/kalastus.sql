-- An invented fishing diary: singular table names, with dots, keys named after their tables.
CREATE TABLE järvi (järvi_id INTEGER PRIMARY KEY, nimi VARCHAR(40), kunta VARCHAR(40), pinta_ala REAL, syvyys INTEGER);
CREATE TABLE kalastaja (kalastaja_id INTEGER PRIMARY KEY, nimi VARCHAR(60), syntymävuosi INTEGER, kotipaikka VARCHAR(40));
CREATE TABLE kalalaji (kalalaji_id INTEGER PRIMARY KEY, nimi VARCHAR(30), heimo VARCHAR(30));
CREATE TABLE saalis (saalis_id INTEGER PRIMARY KEY, kalastaja_id INTEGER REFERENCES kalastaja(kalastaja_id),
  järvi_id INTEGER REFERENCES järvi(järvi_id), kalalaji_id INTEGER REFERENCES kalalaji(kalalaji_id),
  paino_kg REAL, pituus_cm INTEGER, pyyntitapa VARCHAR(20), päivä DATE);
INSERT INTO järvi VALUES (1,'Kuikkajärvi','Sysmä',12.5,24),(2,'Mustalampi','Hartola',0.8,6),(3,'Pitkävesi','Sysmä',31.0,42),
  (4,'Särkinen','Joutsa',4.2,11),(5,'Valkeinen','Heinola',7.6,35),(6,'Kivijärvi','Joutsa',18.3,19),(7,'Umpilampi','Sysmä',0.3,4);
INSERT INTO kalastaja VALUES (1,'Reijo Hämäläinen',1954,'Lahti'),(2,'Anu Mattila',1979,'Heinola'),(3,'Veikko Saari',1948,'Sysmä'),
  (4,'Joonas Kinnunen',1995,'Lahti'),(5,'Kaisa Rinne',1988,'Jyväskylä'),(6,'Pentti Harju',1961,'Heinola'),(7,'Milla Turunen',2001,'Lahti'),(8,'Tapio Laakso',1972,'Joutsa');
INSERT INTO kalalaji VALUES (1,'hauki','hauet'),(2,'ahven','ahvenet'),(3,'kuha','ahvenet'),(4,'siika','lohet'),(5,'taimen','lohet'),(6,'lahna','särkikalat'),(7,'made','mateet');
INSERT INTO saalis VALUES (1,1,1,1,6.4,96,'uistin','2023-05-21'),(2,1,3,3,2.8,64,'verkko','2023-07-09'),(3,2,2,2,0.4,29,'onki','2023-07-15'),
  (4,3,3,4,1.1,46,'verkko','2023-10-12'),(5,4,3,1,9.2,110,'uistin','2023-09-02'),(6,5,5,5,3.1,66,'perho','2024-06-08'),
  (7,1,1,2,0.7,36,'pilkki','2024-02-18'),(8,6,4,6,1.9,51,'katiska','2024-06-01'),(9,2,1,3,1.6,54,'uistin','2024-07-20'),
  (10,4,6,1,3.5,79,'uistin','2024-08-11'),(11,7,2,2,0.2,22,'onki','2024-06-22'),(12,3,3,3,4.3,74,'verkko','2024-11-03'),
  (13,1,3,1,2.2,68,'katiska','2025-05-10'),(14,5,5,4,0.9,42,'perho','2025-06-14'),(15,6,4,2,0.5,32,'pilkki','2025-03-02'),(16,4,6,2,0.6,34,'uistin','2025-07-05');
