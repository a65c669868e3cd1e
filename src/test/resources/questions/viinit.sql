-- An invented wine cellar: plural table names with dots, keys written as id_something.
CREATE TABLE maat (id_maa INTEGER PRIMARY KEY, nimi VARCHAR(30), maanosa VARCHAR(30));
CREATE TABLE tuottajat (id_tuottaja INTEGER PRIMARY KEY, nimi VARCHAR(40), perustamisvuosi INTEGER, id_maa INTEGER REFERENCES maat(id_maa));
CREATE TABLE viinit (id_viini INTEGER PRIMARY KEY, nimi VARCHAR(40), tyyppi VARCHAR(20), rypäle VARCHAR(30), vuosikerta INTEGER,
  alkoholiprosentti NUMERIC(3,1), hinta NUMERIC(6,2), pulloja_varastossa INTEGER, id_tuottaja INTEGER REFERENCES tuottajat(id_tuottaja));
CREATE TABLE maistajat (id_maistaja INTEGER PRIMARY KEY, nimi VARCHAR(40), kaupunki VARCHAR(30));
CREATE TABLE arvostelut (id_arvostelu INTEGER PRIMARY KEY, id_viini INTEGER REFERENCES viinit(id_viini),
  id_maistaja INTEGER REFERENCES maistajat(id_maistaja), pisteet INTEGER, päivämäärä DATE);
INSERT INTO maat VALUES (1,'Ranska','Eurooppa'), (2,'Italia','Eurooppa'), (3,'Espanja','Eurooppa'), (4,'Saksa','Eurooppa'),
  (5,'Chile','Etelä-Amerikka'), (6,'Argentiina','Etelä-Amerikka'), (7,'Portugali','Eurooppa');
INSERT INTO tuottajat VALUES (1,'Beaumont',1821,1), (2,'Rossini',1904,2), (3,'Valdeluna',1968,3), (4,'Steinberg',1787,4),
  (5,'Cordillera',1992,5), (6,'Altamira',2003,6), (7,'Bellavita',1975,2), (8,'Lavigne',2015,1);
INSERT INTO viinit VALUES (1,'Grand Rouge','punaviini','Merlot',2015,13.5,64.00,8,1), (2,'Perle','kuohuviini','Chardonnay',2018,12.0,42.50,18,1),
  (3,'Nobile','punaviini','Nebbiolo',2012,14.5,89.00,4,2), (4,'Allegro','kuohuviini','Glera',2023,11.0,12.90,60,7),
  (5,'Corazon','punaviini','Tempranillo',2019,14.0,18.90,36,3), (6,'Rosita','roseeviini','Garnacha',2023,12.5,10.50,0,3),
  (7,'Goldberg','valkoviini','Riesling',2021,9.5,22.00,24,4), (8,'Silber','valkoviini','Riesling',2022,11.5,15.00,30,4),
  (9,'Condor','punaviini','Merlot',2021,13.0,9.90,72,5), (10,'Brisa','valkoviini','Chardonnay',2022,12.5,11.50,0,5),
  (11,'Pampa','punaviini','Malbec',2020,14.5,27.00,15,6), (12,'Fleur','valkoviini','Chardonnay',2019,13.0,35.00,12,1);
INSERT INTO maistajat VALUES (1,'Eeva Rautanen','Helsinki'), (2,'Jouni Kallio','Tampere'), (3,'Hanna Sipilä','Helsinki'),
  (4,'Risto Vesterinen','Vaasa'), (5,'Lotta Niemi','Porvoo'), (6,'Aki Jokela','Tampere');
INSERT INTO arvostelut VALUES (1,1,1,93,'2023-02-11'), (2,1,2,90,'2023-02-11'), (3,3,1,97,'2023-11-18'), (4,3,3,94,'2024-01-27'),
  (5,2,5,91,'2024-04-30'), (6,4,5,82,'2024-04-30'), (7,5,2,87,'2024-06-15'), (8,7,3,92,'2024-08-24'), (9,7,1,89,'2024-09-07'),
  (10,9,4,76,'2024-10-12'), (11,11,2,88,'2024-11-23'), (12,1,4,95,'2025-01-18'), (13,8,1,85,'2025-02-15'), (14,6,3,79,'2025-03-08');
