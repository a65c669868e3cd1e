-- An invented film catalogue: plural table names, written with dots, and a link table with a composite key.
CREATE TABLE ohjaajat (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, syntymävuosi INTEGER, kotimaa TEXT);
CREATE TABLE näyttelijät (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, syntymävuosi INTEGER, kotikaupunki TEXT);
CREATE TABLE elokuvat (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, julkaisuvuosi INTEGER, lajityyppi TEXT,
  kesto_min INTEGER, budjetti INTEGER, katsojamäärä INTEGER, ohjaaja_id INTEGER REFERENCES ohjaajat(id));
CREATE TABLE roolit (elokuva_id INTEGER REFERENCES elokuvat(id), näyttelijä_id INTEGER REFERENCES näyttelijät(id),
  hahmo TEXT, palkkio INTEGER, PRIMARY KEY (elokuva_id, näyttelijä_id));
INSERT INTO ohjaajat VALUES (1,'Aino Kerola',1961,'Suomi'), (2,'Matti Vuorinen',1974,'Suomi'), (3,'Erik Lindgren',1955,'Ruotsi'),
  (4,'Kadri Tamm',1982,'Viro'), (5,'Sanna Niemi',1988,'Suomi'), (6,'Lars Holm',1969,'Tanska'), (7,'Juho Rautio',1993,'Suomi');
INSERT INTO näyttelijät VALUES (1,'Elina Koski',1979,'Helsinki'), (2,'Petri Salminen',1966,'Tampere'), (3,'Roosa Laine',1996,'Turku'),
  (4,'Antti Mäki',1985,'Helsinki'), (5,'Helmi Aaltonen',1948,'Lahti'), (6,'Joonas Peltola',1999,'Oulu'),
  (7,'Tuuli Heino',1990,'Tampere'), (8,'Veikko Ranta',1957,'Helsinki'), (9,'Milla Saarinen',2002,'Turku');
INSERT INTO elokuvat VALUES (1,'Pitkä talvi',1998,'draama',128,1400000,210000,1), (2,'Mökkinaapurit',2012,'komedia',94,1100000,385000,2),
  (3,'Musta jää',2005,'jännitys',112,2600000,142000,3), (4,'Viimeinen lautta',2019,'draama',105,900000,48000,4),
  (5,'Häähumu',2016,'komedia',88,1300000,420000,2), (6,'Kellari',2021,'kauhu',81,450000,36000,5),
  (7,'Rajavartija',2009,'draama',141,4200000,305000,1), (8,'Sumusaari',2021,'jännitys',118,3100000,97000,6),
  (9,'Kotiinpaluu',2023,'draama',99,1700000,125000,1), (10,'Hylkeiden vuosi',2018,'dokumentti',72,200000,15000,4),
  (11,'Yövuoro',2014,'jännitys',102,1900000,76000,3);
INSERT INTO roolit VALUES (1,2,'Eino',18000), (1,5,'Lyyli',15000), (2,2,'Reiska',26000), (2,1,'Kaisa',24000), (3,1,'Ingrid',21000),
  (3,8,'Berg',19000), (4,3,'Liis',9000), (5,4,'Tomi',22000), (5,7,'Noora',20000), (5,1,'Riitta',17000), (6,6,'Miro',6000),
  (6,3,'Sofia',7500), (7,4,'Toivo',35000), (7,2,'Aarne',30000), (8,7,'Freja',28000), (9,1,'Anneli',32000), (9,5,'Hilja',14000), (11,8,'Nils',16000);
