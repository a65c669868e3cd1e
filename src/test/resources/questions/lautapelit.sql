-- An invented board game club: singular table names with dots, foreign keys ending in _fk.
CREATE TABLE julkaisija (id INTEGER PRIMARY KEY, nimi TEXT UNIQUE, maa TEXT, perustettu INTEGER);
CREATE TABLE peli (id INTEGER PRIMARY KEY, nimi TEXT UNIQUE, tyyppi TEXT, julkaisuvuosi INTEGER, ikäraja INTEGER, peliaika_min INTEGER, hinta REAL,
  julkaisija_fk INTEGER REFERENCES julkaisija(id));
CREATE TABLE jäsen (id INTEGER PRIMARY KEY, koko_nimi TEXT, lempinimi TEXT, ikä INTEGER, kaupunki TEXT, suosikkipeli_fk INTEGER REFERENCES peli(id));
CREATE TABLE turnaus (id INTEGER PRIMARY KEY, nimi TEXT, päivämäärä DATE, osallistumismaksu INTEGER, peli_fk INTEGER REFERENCES peli(id));
CREATE TABLE tulos (turnaus_fk INTEGER REFERENCES turnaus(id), jäsen_fk INTEGER REFERENCES jäsen(id), pisteet INTEGER, sijoitus INTEGER, PRIMARY KEY (turnaus_fk, jäsen_fk));
INSERT INTO julkaisija VALUES (1,'Noppapaja','Suomi',1994),(2,'Pelikettu','Suomi',2011),(3,'Spielberg','Saksa',1962),(4,'Ludora','Ranska',2003),(5,'Nordspel','Ruotsi',1985),(6,'Nappula','Suomi',2022);
INSERT INTO peli VALUES (1,'Kauppareitti','strategia',2008,12,90,49.5,3),(2,'Aarresaari','perhepeli',1999,6,30,24.0,1),(3,'Linnanherra','strategia',2017,14,150,69.0,3),(4,'Sanasota','sanapeli',2013,10,20,18.5,2),
  (5,'Metsäretki','perhepeli',2020,4,15,21.0,1),(6,'Salaliitto','korttipeli',2022,16,45,15.0,4),(7,'Viikingit','strategia',2015,12,120,55.0,5),(8,'Tietäjä','tietopeli',2004,15,60,35.0,1);
INSERT INTO jäsen VALUES (1,'Akseli Nurminen','Aksu',28,'Vaasa',1),(2,'Pauliina Hovi','Pauli',35,'Seinäjoki',3),(3,'Rami Kivimäki',NULL,42,'Vaasa',1),(4,'Siiri Lammi','Sipsi',17,'Kokkola',4),
  (5,'Valtteri Oja','Valtsu',23,'Vaasa',7),(6,'Marika Sund',NULL,51,'Seinäjoki',8),(7,'Eelis Haapala','Eeli',12,'Vaasa',2),(8,'Tuija Anttila','Tuikku',66,'Lapua',1);
INSERT INTO turnaus VALUES (1,'Syyskisa','2023-10-14',5,1),(2,'Talvimittelö','2024-01-27',10,3),(3,'Vappuvääntö','2024-04-30',0,4),(4,'Kesäkahina','2024-07-13',8,1),(5,'Joulujahti','2024-12-07',3,2),(6,'Kevätkamppailu','2025-03-22',15,7);
INSERT INTO tulos VALUES (1,1,84,1),(1,2,77,2),(1,3,61,3),(2,2,132,1),(2,5,118,2),(3,4,56,1),(3,6,49,2),(3,1,38,3),(3,2,31,4),(4,3,91,1),(4,1,88,2),(4,5,70,3),(5,7,25,1),(5,4,19,2),(6,2,104,1),(6,5,99,2),(6,3,73,3);
