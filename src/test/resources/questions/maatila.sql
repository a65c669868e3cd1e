-- Invented farms: singular table names without dots, foreign keys written id_table.
CREATE TABLE maatila (id INTEGER PRIMARY KEY, nimi TEXT, omistaja TEXT, kunta TEXT, perustamisvuosi INTEGER, luomu BOOLEAN);
CREATE TABLE pelto (id INTEGER PRIMARY KEY, nimi TEXT, pinta_ala_ha NUMERIC(5,1), maalaji TEXT, id_maatila INTEGER REFERENCES maatila(id));
CREATE TABLE sato (id INTEGER PRIMARY KEY, id_pelto INTEGER REFERENCES pelto(id), kasvi TEXT, vuosi INTEGER, maara_kg INTEGER);
CREATE TABLE lehma (id INTEGER PRIMARY KEY, nimi TEXT, rotu TEXT, syntymapaiva DATE, paino INTEGER, maitotuotos INTEGER, id_maatila INTEGER REFERENCES maatila(id));
INSERT INTO maatila VALUES (1,'Koivula','Heikki Rantanen','Kiuruvesi',1887,FALSE),(2,'Mäntylä','Anneli Huttunen','Lapinlahti',1923,TRUE),(3,'Ylitalo','Jaakko Kärki','Kiuruvesi',1794,FALSE),
  (4,'Rantala','Sari Tikka','Vieremä',1948,TRUE),(5,'Uusitupa','Eero Ryhänen','Sonkajärvi',2006,FALSE),(6,'Kuusikko','Maarit Kauppinen','Kiuruvesi',1952,TRUE);
INSERT INTO pelto VALUES (1,'Kotivainio',12.5,'savi',1),(2,'Takaniitty',6.0,'multa',1),(3,'Riihipelto',8.4,'hieta',2),(4,'Isosuo',21.0,'turve',3),(5,'Myllysarka',3.2,'savi',3),
  (6,'Jokivarsi',15.5,'hieta',4),(7,'Kivikko',2.1,'moreeni',5),(8,'Pitkäsarka',9.8,'savi',3),(9,'Lepikko',4.6,'multa',6);
INSERT INTO sato VALUES (1,1,'ohra',2022,46000),(2,1,'kaura',2023,43000),(3,1,'ohra',2024,49500),(4,2,'peruna',2023,150000),(5,3,'ruis',2023,21000),(6,3,'kaura',2024,24500),
  (7,4,'kaura',2022,70000),(8,4,'ohra',2024,76000),(9,5,'vehnä',2024,12800),(10,6,'herne',2023,31000),(11,6,'ruis',2024,38000),(12,8,'vehnä',2023,39000),(13,9,'peruna',2024,92000);
INSERT INTO lehma VALUES (1,'Mansikki','ayrshire','2018-04-03',620,9400,1),(2,'Mustikki','holstein','2019-09-15',700,11200,1),(3,'Heluna','suomenkarja','2017-02-21',510,6300,2),
  (4,'Omena','ayrshire','2020-06-08',590,8800,2),(5,'Ruusu','holstein','2020-11-19',680,12100,3),(6,'Tähti','holstein','2021-03-30',655,10500,3),(7,'Kielo','jersey','2022-05-12',430,7100,4),
  (8,'Lumikki','suomenkarja','2019-01-25',535,6800,4),(9,'Unelma','ayrshire','2021-08-07',605,9100,3),(10,'Onnikki','holstein','2022-10-02',640,9900,3);
