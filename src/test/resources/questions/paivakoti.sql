-- An invented day care centre: singular table names with dots, prefixed name columns.
CREATE TABLE ryhmä (ryhmä_id INTEGER PRIMARY KEY, ryhmän_nimi TEXT, kerros INTEGER, paikkoja INTEGER);
CREATE TABLE työntekijä (työntekijä_id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, tehtävä TEXT, kuukausipalkka INTEGER,
  aloituspäivä DATE, ryhmä_id INTEGER REFERENCES ryhmä(ryhmä_id));
CREATE TABLE huoltaja (huoltaja_id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, puhelinnumero TEXT, ammatti TEXT);
CREATE TABLE lapsi (lapsi_id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, syntymäaika DATE, äidinkieli TEXT, allergia TEXT,
  ryhmä_id INTEGER REFERENCES ryhmä(ryhmä_id), huoltaja_id INTEGER REFERENCES huoltaja(huoltaja_id));
CREATE TABLE poissaolo (poissaolo_id INTEGER PRIMARY KEY, lapsi_id INTEGER REFERENCES lapsi(lapsi_id), alkupäivä DATE, päivien_määrä INTEGER, syy TEXT);
INSERT INTO ryhmä VALUES (1,'Oravat',1,12),(2,'Siilit',1,8),(3,'Ketut',2,21),(4,'Pöllöt',2,18),(5,'Puput',1,10),(6,'Ilvekset',2,14);
INSERT INTO työntekijä VALUES (1,'Minna','Halonen','opettaja',3250,'2012-08-01',1),(2,'Jussi','Tuominen','lastenhoitaja',2540,'2019-01-07',1),
  (3,'Satu','Kivelä','lastenhoitaja',2680,'2008-08-11',2),(4,'Katri','Hakala','opettaja',3100,'2021-08-02',3),(5,'Olli','Pesonen','avustaja',2150,'2024-01-08',3),
  (6,'Riitta','Laine','johtaja',4100,'2005-03-01',NULL),(7,'Nea','Sipilä','opettaja',2980,'2023-08-07',4),(8,'Arja','Koivu','lastenhoitaja',2600,'2016-10-03',5);
INSERT INTO huoltaja VALUES (1,'Laura','Virtanen','0500000201','sairaanhoitaja'),(2,'Markus','Ekholm','0500000202','insinööri'),(3,'Johanna','Oksanen','0500000203','kokki'),
  (4,'Teemu','Karhu','0500000204','poliisi'),(5,'Kadri','Sepp','0500000205','insinööri'),(6,'Henna','Jokela','0500000206','myyjä'),(7,'Janne','Hirvonen','0500000207','sähköasentaja');
INSERT INTO lapsi VALUES (1,'Eino','Virtanen','2021-03-12','suomi',NULL,1,1),(2,'Aino','Virtanen','2019-06-02','suomi','pähkinä',3,1),
  (3,'Vilho','Virtanen','2023-09-18','suomi',NULL,2,1),(4,'Saga','Ekholm','2020-01-27','ruotsi','maito',3,2),(5,'Axel','Ekholm','2022-05-05','ruotsi',NULL,1,2),
  (6,'Lilja','Oksanen','2021-11-30','suomi','kananmuna',1,3),(7,'Toivo','Karhu','2019-02-14','suomi',NULL,4,4),(8,'Mia','Sepp','2020-08-21','viro',NULL,3,5),
  (9,'Hilla','Jokela','2023-04-09','suomi','maito',5,6),(10,'Leevi','Hirvonen','2020-10-10','suomi',NULL,3,7),(11,'Kerttu','Karhu','2022-12-01','suomi',NULL,2,4);
INSERT INTO poissaolo VALUES (1,1,'2024-10-14',5,'loma'),(2,2,'2024-10-14',5,'loma'),(3,1,'2024-11-20',3,'flunssa'),(4,4,'2024-12-02',2,'vatsatauti'),
  (5,6,'2025-01-13',4,'flunssa'),(6,7,'2025-01-28',1,'hammaslääkäri'),(7,1,'2025-02-04',2,'vatsatauti'),(8,8,'2025-02-17',10,'loma'),(9,9,'2025-03-03',7,'flunssa'),(10,4,'2025-03-19',3,'flunssa');
