-- An invented choir: singular table names without dots, foreign keys without an id suffix.
CREATE TABLE saveltaja (tunnus INTEGER PRIMARY KEY, nimi TEXT, maa TEXT, syntymavuosi INTEGER);
CREATE TABLE laulu (tunnus INTEGER PRIMARY KEY, otsikko TEXT, kieli TEXT, kesto_min INTEGER, savellysvuosi INTEGER,
  saveltaja INTEGER REFERENCES saveltaja(tunnus));
CREATE TABLE laulaja (tunnus INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, aaniala TEXT, ika INTEGER, liittymispvm DATE);
CREATE TABLE konsertti (tunnus INTEGER PRIMARY KEY, nimi TEXT, kaupunki TEXT, pvm DATE, lipun_hinta INTEGER, yleisomaara INTEGER);
CREATE TABLE esitys (konsertti INTEGER REFERENCES konsertti(tunnus), laulu INTEGER REFERENCES laulu(tunnus),
  solisti INTEGER REFERENCES laulaja(tunnus), PRIMARY KEY (konsertti, laulu));
INSERT INTO saveltaja VALUES (1,'Armas Kuusisto','Suomi',1882),(2,'Elin Bergman','Ruotsi',1931),(3,'Maarja Tamm','Viro',1957),
  (4,'Ilmari Virta','Suomi',1910),(5,'Franz Keller','Saksa',1824),(6,'Aino Peltola','Suomi',1984);
INSERT INTO laulu VALUES (1,'Iltarusko','suomi',4,1912,1),(2,'Kotiranta','suomi',3,1925,1),(3,'Sommarnatt','ruotsi',5,1968,2),
  (4,'Gloria','latina',9,1994,3),(5,'Talvitie','suomi',2,1948,4),(6,'Abendlied','saksa',6,1861,5),(7,'Sanctus','latina',7,1870,5),
  (8,'Revontuli','suomi',12,2019,6),(9,'Kehtolaulu','suomi',3,1931,1),(10,'Lumisade','suomi',4,2022,6);
INSERT INTO laulaja VALUES (1,'Liisa','Nurmi','sopraano',34,'2015-09-01'),(2,'Hanna','Korpela','altto',52,'2004-01-15'),
  (3,'Pekka','Salo','basso',67,'1998-09-07'),(4,'Juho','Manninen','tenori',29,'2021-08-30'),(5,'Emilia','Ranta','sopraano',23,'2023-01-09'),
  (6,'Tarja','Mäki','altto',58,'2010-09-06'),(7,'Ville','Ahonen','basso',41,'2018-01-08'),(8,'Noora','Lindholm','sopraano',45,'2012-09-03'),(9,'Sirpa','Kangas','altto',38,'2021-01-11');
INSERT INTO konsertti VALUES (1,'Kevätsoitto','Turku','2023-04-22',15,180),(2,'Joulun valo','Turku','2023-12-16',20,420),
  (3,'Suvisävel','Naantali','2024-06-15',18,250),(4,'Ruska','Rauma','2024-10-05',12,95),(5,'Kynttiläilta','Turku','2024-12-14',25,380),(6,'Merituuli','Pori','2025-05-17',10,140);
INSERT INTO esitys VALUES (1,1,1),(1,2,NULL),(1,3,4),(2,4,1),(2,5,3),(2,7,NULL),(3,1,8),(3,3,4),(4,6,2),(4,8,NULL),(5,4,1),(5,5,7),(5,9,5),(5,1,NULL),(6,2,3);
