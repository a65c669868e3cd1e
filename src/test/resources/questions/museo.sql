-- An invented art museum: plural table names with dots, keys named after the singular.
CREATE TABLE taiteilijat (taiteilija_id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, syntymävuosi INTEGER, kuolinvuosi INTEGER, syntymäpaikka TEXT);
CREATE TABLE salit (sali_id INTEGER PRIMARY KEY, nimi TEXT, kerros INTEGER, pinta_ala INTEGER);
CREATE TABLE teokset (teos_id INTEGER PRIMARY KEY, nimi TEXT, taiteilija_id INTEGER REFERENCES taiteilijat(taiteilija_id),
  sali_id INTEGER REFERENCES salit(sali_id), tyyppi TEXT, valmistumisvuosi INTEGER, korkeus_cm INTEGER, vakuutusarvo INTEGER);
CREATE TABLE näyttelyt (näyttely_id INTEGER PRIMARY KEY, nimi TEXT, alkupäivä DATE, loppupäivä DATE, lipun_hinta NUMERIC(5,2), kävijämäärä INTEGER);
CREATE TABLE näyttelyn_teokset (näyttely_id INTEGER REFERENCES näyttelyt(näyttely_id), teos_id INTEGER REFERENCES teokset(teos_id),
  PRIMARY KEY (näyttely_id, teos_id));
INSERT INTO taiteilijat VALUES (1,'Hilma','Rautiainen',1862,1941,'Viipuri'), (2,'Akseli','Kuusi',1871,1929,'Pori'),
  (3,'Ester','Lindholm',1898,1984,'Helsinki'), (4,'Väinö','Karhu',1912,1990,'Kuopio'), (5,'Marjatta','Oksanen',1947,NULL,'Helsinki'),
  (6,'Ilmari','Suvanto',1855,1910,'Turku'), (7,'Noora','Kangas',1981,NULL,'Oulu'), (8,'Otto','Wallin',1903,1966,'Turku');
INSERT INTO salit VALUES (1,'Pylvässali',1,240), (2,'Peilisali',2,130), (3,'Kabinetti',2,45), (4,'Holvi',1,85), (5,'Ullakko',3,160), (6,'Ateljee',3,70);
INSERT INTO teokset VALUES (1,'Pyykkärit',1,1,'maalaus',1889,120,340000), (2,'Lukeva tyttö',1,2,'maalaus',1902,64,520000),
  (3,'Syysmyrsky',2,1,'maalaus',1899,155,780000), (4,'Kaskimaa',2,1,'maalaus',1907,98,410000), (5,'Omakuva',3,3,'piirros',1925,42,28000),
  (6,'Hirvi',4,4,'veistos',1954,210,150000), (7,'Äiti ja lapsi',4,4,'veistos',1961,135,95000), (8,'Punainen neliö',5,5,'maalaus',1978,180,60000),
  (9,'Kalastajat',6,2,'maalaus',1884,88,290000), (10,'Lähiö',7,5,'valokuva',2015,70,8000), (11,'Aalto',5,NULL,'veistos',1992,55,35000),
  (12,'Talviaamu',1,1,'maalaus',1915,76,260000), (13,'Satamakatu',3,NULL,'piirros',1938,35,12000), (14,'Koivikko',1,3,'piirros',1899,30,45000);
INSERT INTO näyttelyt VALUES (1,'Kultakausi','2022-02-11','2022-05-29',18,64000), (2,'Muodon voima','2022-09-09','2023-01-08',15,21000),
  (3,'Naisten katse','2023-03-08','2023-08-20',20,83000), (4,'Meren äärellä','2024-05-17','2024-09-15',16,47000),
  (5,'Uusi aika','2024-10-04','2025-01-26',12,18500), (6,'Paperilla','2025-02-14','2025-04-27',9.50,7200);
INSERT INTO näyttelyn_teokset VALUES (1,1),(1,2),(1,3),(1,4),(1,9),(2,6),(2,7),(2,11),(3,1),(3,2),(3,5),(3,8),(4,3),(4,9),(4,1),(5,8),(5,10),(6,5),(6,14);
