-- An invented flea market: plural table names with dots, a self-referencing table and nullable sale columns.
CREATE TABLE myyjät (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, paikkakunta TEXT, liittymisvuosi INTEGER);
CREATE TABLE pöydät (numero INTEGER PRIMARY KEY, sijainti TEXT, viikkovuokra INTEGER, myyjä_id INTEGER REFERENCES myyjät(id));
CREATE TABLE tuoteryhmät (id INTEGER PRIMARY KEY, nimi TEXT, yläryhmä_id INTEGER REFERENCES tuoteryhmät(id));
CREATE TABLE tuotteet (id INTEGER PRIMARY KEY, nimike TEXT, hinta NUMERIC(6,2), kunto TEXT, tuontipäivä DATE, myyntipäivä DATE,
  tuoteryhmä_id INTEGER REFERENCES tuoteryhmät(id), pöytä_numero INTEGER REFERENCES pöydät(numero));
INSERT INTO myyjät VALUES (1,'Raija','Kokko','Kouvola',2015),(2,'Niina','Seppälä','Kotka',2019),(3,'Jorma','Hyvönen','Kouvola',2012),(4,'Oona','Kivi','Hamina',2024),
  (5,'Petri','Lappalainen','Kotka',2021),(6,'Merja','Tolonen','Kouvola',2018),(7,'Aki','Honka','Iitti',2023);
INSERT INTO pöydät VALUES (1,'aula',40,1),(2,'aula',38,2),(3,'sali',30,3),(4,'sali',32,1),(5,'parvi',22,4),(6,'parvi',20,NULL),(7,'sali',28,5),(8,'kellari',15,6);
INSERT INTO tuoteryhmät VALUES (1,'vaatteet',NULL),(2,'koti',NULL),(3,'astiat',2),(4,'huonekalut',2),(5,'lelut',NULL),(6,'urheilu',NULL),(7,'valaisimet',2);
INSERT INTO tuotteet VALUES (1,'villapaita',12,'hyvä','2025-01-10','2025-01-18',1,1),(2,'talvitakki',35,'erinomainen','2024-11-04','2024-11-20',1,2),(3,'kahvikuppi',2.5,'hyvä','2025-02-01',NULL,3,1),
  (4,'keinutuoli',120,'kulunut','2024-12-12',NULL,4,3),(5,'nalle',4,'kulunut','2025-02-15','2025-03-01',5,5),(6,'palapeli',3,'hyvä','2025-02-15',NULL,5,5),
  (7,'jalkapallo',8,'hyvä','2025-03-03','2025-03-08',6,7),(8,'teekannu',18,'erinomainen','2025-01-22','2025-02-09',3,4),(9,'lipasto',85,'hyvä','2025-03-10','2025-03-22',4,3),
  (10,'kesämekko',10,'erinomainen','2025-04-02',NULL,1,2),(11,'lumilauta',60,'kulunut','2024-10-28','2024-12-14',6,7),(12,'kattila',7,'kulunut','2025-03-18',NULL,3,4),
  (13,'nukkekoti',45,'erinomainen','2025-04-05',NULL,5,1),(14,'lautanen',2.5,'hyvä','2025-04-07','2025-04-12',3,8);
