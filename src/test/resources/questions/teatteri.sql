-- An invented theatre: plural table names without dots, keys named after their tables.
CREATE TABLE ohjaajat (ohjaaja_id INTEGER PRIMARY KEY, nimi TEXT, kansalaisuus TEXT, syntymavuosi INTEGER);
CREATE TABLE naytelmat (naytelma_id INTEGER PRIMARY KEY, nimi TEXT, lajityyppi TEXT, kesto INTEGER, ensi_ilta DATE, ohjaaja_id INTEGER REFERENCES ohjaajat(ohjaaja_id));
CREATE TABLE nayttelijat (nayttelija_id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, syntymavuosi INTEGER, kotikaupunki TEXT, palkka INTEGER);
CREATE TABLE roolit (rooli_id INTEGER PRIMARY KEY, hahmo TEXT, naytelma_id INTEGER REFERENCES naytelmat(naytelma_id), nayttelija_id INTEGER REFERENCES nayttelijat(nayttelija_id));
CREATE TABLE naytokset (naytos_id INTEGER PRIMARY KEY, naytelma_id INTEGER REFERENCES naytelmat(naytelma_id), paiva DATE, nayttamo TEXT, katsojamaara INTEGER);
INSERT INTO ohjaajat VALUES (1,'Kaarina Holma','suomalainen',1958),(2,'Lasse Viitanen','suomalainen',1974),(3,'Ingrid Dahl','norjalainen',1981),
  (4,'Paavo Kuisma','suomalainen',1990),(5,'Andres Kask','virolainen',1966),(6,'Meri Suominen','suomalainen',1995);
INSERT INTO naytelmat VALUES (1,'Perintö','draama',150,'2023-09-14',1),(2,'Väärä sulhanen','komedia',115,'2023-11-03',2),(3,'Majakanvartija','draama',135,'2024-02-09',3),
  (4,'Tanssilava','musikaali',170,'2024-09-20',2),(5,'Peikkometsä','satu',55,'2024-11-16',4),(6,'Naapurit','komedia',100,'2025-01-24',2),(7,'Yöjuna','jännitys',125,'2025-09-12',5);
INSERT INTO nayttelijat VALUES (1,'Elsa','Koskinen',1962,'Tampere',4200),(2,'Martti','Vuori',1955,'Nokia',4400),(3,'Inka','Leino',1993,'Tampere',3100),(4,'Samuli','Hietanen',1986,'Helsinki',3600),
  (5,'Krista','Palo',1978,'Tampere',3850),(6,'Eemil','Rajala',2000,'Kangasala',2700),(7,'Vuokko','Saarinen',1970,'Helsinki',3950),(8,'Jani','Kulmala',1997,'Nokia',2850);
INSERT INTO roolit VALUES (1,'leski',1,1),(2,'asianajaja',1,4),(3,'morsian',2,3),(4,'sulhanen',2,4),(5,'pappi',2,2),(6,'kapteeni',3,2),(7,'tytär',3,3),(8,'laulajatar',4,5),
  (9,'hanuristi',4,6),(10,'kioskinpitäjä',4,1),(11,'tanssija',4,3),(12,'peikko',5,6),(13,'isännöitsijä',6,5),(14,'talonmies',6,4),(15,'etsivä',7,7),(16,'matkustaja',7,3);
INSERT INTO naytokset VALUES (1,1,'2023-09-14','Päänäyttämö',410),(2,1,'2023-10-07','Päänäyttämö',325),(3,2,'2023-11-03','Studio',140),(4,2,'2024-01-13','Päänäyttämö',380),
  (5,3,'2024-02-09','Studio',115),(6,4,'2024-09-20','Päänäyttämö',480),(7,4,'2024-10-12','Päänäyttämö',495),(8,4,'2024-12-31','Päänäyttämö',460),
  (9,5,'2024-11-16','Kellari',70),(10,5,'2024-12-07','Kellari',64),(11,6,'2025-01-24','Studio',150),(12,6,'2025-02-15','Studio',98);
