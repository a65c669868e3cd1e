-- An invented record collection: singular table names with dots, foreign keys named without an id suffix.
CREATE TABLE levy_yhtiö (tunnus INTEGER PRIMARY KEY, nimi TEXT, kotipaikka TEXT);
CREATE TABLE artisti (tunnus INTEGER PRIMARY KEY, nimi TEXT, maa TEXT, tyylilaji TEXT, aloitusvuosi INTEGER);
CREATE TABLE albumi (tunnus INTEGER PRIMARY KEY, nimi TEXT, artisti INTEGER REFERENCES artisti(tunnus),
  levy_yhtiö INTEGER REFERENCES levy_yhtiö(tunnus), julkaisupäivä DATE, hinta NUMERIC(5,2), myyntimäärä INTEGER);
CREATE TABLE kappale (tunnus INTEGER PRIMARY KEY, nimi TEXT, albumi INTEGER REFERENCES albumi(tunnus), kesto_sekunteina INTEGER,
  säveltäjä TEXT, kuuntelukerrat INTEGER);
INSERT INTO levy_yhtiö VALUES (1,'Kaiku','Helsinki'), (2,'Savikiekko','Tampere'), (3,'Nordton','Tukholma'), (4,'Vinyylipaja','Turku'),
  (5,'Sointu','Helsinki'), (6,'Pohjavire','Oulu');
INSERT INTO artisti VALUES (1,'Routa','Suomi','metalli',1996), (2,'Meri Halonen','Suomi','pop',2012), (3,'Kuparikettu','Suomi','rock',2004),
  (4,'Linnea Ek','Ruotsi','pop',2017), (5,'Tapio Lehtinen','Suomi','iskelmä',1978), (6,'Fjell','Norja','metalli',2008),
  (7,'Sininen Trio','Suomi','jazz',1989), (8,'Kajakas','Viro','rock',2022);
INSERT INTO albumi VALUES (1,'Ikijää',1,2,'1999-10-04',12.90,41000), (2,'Tuhka',1,2,'2006-02-15',14.90,67000),
  (3,'Valoa kohti',2,1,'2015-05-08',17.50,52000), (4,'Paperilennokki',2,1,'2020-09-18',21.90,38000),
  (5,'Asfaltti',3,4,'2009-03-25',9.90,18000), (6,'Sommar',4,3,'2020-06-05',19.90,85000),
  (7,'Kultaiset vuodet',5,5,'1985-11-11',7.50,110000), (8,'Nordlys',6,3,'2013-01-21',16.00,23000),
  (9,'Hämärä',7,4,'1994-04-12',11.00,4500), (10,'Rautatähti',1,1,'2023-11-03',24.90,29000);
INSERT INTO kappale VALUES (1,'Pakkasherra',1,312,'Jyrki Aho',480000), (2,'Susien yö',1,405,'Jyrki Aho',150000),
  (3,'Hiillos',2,268,'Jyrki Aho',920000), (4,'Savumerkki',2,251,'Mika Tervo',310000), (5,'Aamurusko',3,198,'Meri Halonen',2400000),
  (6,'Kesäsade',3,214,'Meri Halonen',3100000), (7,'Lähtöportti',3,187,'Mika Tervo',640000), (8,'Tuulenvire',4,176,'Meri Halonen',1250000),
  (9,'Moottoritie',5,233,'Ossi Kanerva',87000), (10,'Bensa',5,142,'Ossi Kanerva',45000), (11,'Solsken',6,191,'Linnea Ek',5600000),
  (12,'Satamatango',7,205,'Eero Valkama',730000), (13,'Kaipaus',7,222,NULL,260000), (14,'Vinter',8,487,'Olav Dahl',99000),
  (15,'Iltakävely',9,540,'Eero Valkama',12000), (16,'Ahjo',10,296,'Jyrki Aho',205000), (17,'Kipinä',10,239,'Mika Tervo',570000);
