-- Geography: plural table names, no dots. Real place names with invented, roughly plausible figures.
CREATE TABLE maat (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, maanosa TEXT, vakiluku INTEGER, pinta_ala INTEGER, valuutta TEXT);
CREATE TABLE kaupungit (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, maa_id INTEGER REFERENCES maat(id),
  asukasluku INTEGER, perustamisvuosi INTEGER);
CREATE TABLE joet (id INTEGER PRIMARY KEY, nimi TEXT NOT NULL, pituus_km INTEGER, virtaama INTEGER);
CREATE TABLE joet_maat (joki_id INTEGER REFERENCES joet(id), maa_id INTEGER REFERENCES maat(id), PRIMARY KEY (joki_id, maa_id));
INSERT INTO maat VALUES (1,'Suomi','Eurooppa',5600000,338000,'euro'), (2,'Ruotsi','Eurooppa',10500000,450000,'kruunu'),
  (3,'Norja','Eurooppa',5500000,385000,'kruunu'), (4,'Saksa','Eurooppa',84000000,357000,'euro'),
  (5,'Itävalta','Eurooppa',9100000,84000,'euro'), (6,'Unkari','Eurooppa',9600000,93000,'forintti'),
  (7,'Egypti','Afrikka',112000000,1001000,'punta'), (8,'Sudan','Afrikka',48000000,1886000,'punta'),
  (9,'Japani','Aasia',124000000,378000,'jeni'), (10,'Nepal','Aasia',30000000,147000,'rupia'),
  (11,'Malta','Eurooppa',540000,316,'euro');
INSERT INTO kaupungit VALUES (1,'Helsinki',1,675000,1550), (2,'Tampere',1,255000,1779), (3,'Turku',1,202000,1229),
  (4,'Oulu',1,215000,1605), (5,'Lahti',1,121000,1905), (6,'Tukholma',2,985000,1252), (7,'Göteborg',2,605000,1621),
  (8,'Oslo',3,710000,1040), (9,'Bergen',3,290000,1070), (10,'Berliini',4,3700000,1237), (11,'Hampuri',4,1900000,808),
  (12,'München',4,1500000,1158), (13,'Wien',5,2000000,881), (14,'Budapest',6,1700000,1873), (15,'Kairo',7,10100000,969),
  (16,'Khartum',8,5300000,1821), (17,'Tokio',9,14000000,1457), (18,'Kioto',9,1450000,794);
INSERT INTO joet VALUES (1,'Kemijoki',550,556), (2,'Tornionjoki',520,370), (3,'Tenojoki',360,197), (4,'Tonava',2850,6500),
  (5,'Rein',1230,2300), (6,'Elbe',1090,870), (7,'Niili',6650,2830), (8,'Glomma',620,700), (9,'Shinano',367,510),
  (10,'Oulujoki',107,250);
INSERT INTO joet_maat VALUES (1,1), (2,1), (2,2), (3,1), (3,3), (4,4), (4,5), (4,6), (5,4), (5,5), (6,4), (7,7), (7,8),
  (8,3), (9,9), (10,1);
