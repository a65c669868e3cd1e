-- An invented veterinary clinic: singular table names with dots, column names that repeat the table's name.
CREATE TABLE omistaja (omistaja_nro INTEGER PRIMARY KEY, omistajan_nimi TEXT, osoite TEXT, kunta TEXT, puh TEXT);
CREATE TABLE lemmikki (lemmikki_nro INTEGER PRIMARY KEY, lemmikin_nimi TEXT, laji TEXT, rotu TEXT, syntymäpäivä DATE, paino_kg NUMERIC(4,1),
  rokotettu BOOLEAN, omistaja_nro INTEGER REFERENCES omistaja(omistaja_nro));
CREATE TABLE eläinlääkäri (lääkäri_nro INTEGER PRIMARY KEY, lääkärin_nimi TEXT, erikoisala TEXT, valmistumisvuosi INTEGER);
CREATE TABLE käynti (käynti_nro INTEGER PRIMARY KEY, lemmikki_nro INTEGER REFERENCES lemmikki(lemmikki_nro),
  lääkäri_nro INTEGER REFERENCES eläinlääkäri(lääkäri_nro), käyntipäivä DATE, syy TEXT, hinta NUMERIC(7,2));
INSERT INTO omistaja VALUES (1,'Merja Tolonen','Koivutie 4','Oulu','040 5550401'), (2,'Juha Kemppainen','Rantakatu 12','Kempele','050 5550402'),
  (3,'Salla Määttä','Myllytie 7','Oulu',NULL), (4,'Erkki Niska','Peltokuja 2','Liminka','044 5550404'), (5,'Veera Juntunen','Torikatu 30','Oulu','045 5550405'),
  (6,'Timo Karppinen','Kirkkotie 9','Muhos','040 5550406'), (7,'Inka Pelto','Asematie 15','Kempele','050 5550407');
INSERT INTO lemmikki VALUES (1,'Musti','koira','labradorinnoutaja','2016-04-09',32.5,TRUE,1), (2,'Mirri','kissa','maatiainen','2012-07-21',4.2,TRUE,1),
  (3,'Rekku','koira','suomenpystykorva','2019-02-14',12.0,TRUE,2), (4,'Nöpö','kani',NULL,'2022-05-30',1.8,FALSE,3),
  (5,'Viiru','kissa','maatiainen','2020-09-03',5.1,FALSE,4), (6,'Halla','koira','saksanpaimenkoira','2020-12-11',36.0,TRUE,4),
  (7,'Luna','kissa','siamilainen','2023-03-17',3.4,TRUE,5), (8,'Pipsa','marsu',NULL,'2023-10-08',0.9,FALSE,3),
  (9,'Roope','koira','mäyräkoira','2014-06-25',8.5,TRUE,6), (10,'Tessu','koira','labradorinnoutaja','2024-01-19',24.0,FALSE,1);
INSERT INTO eläinlääkäri VALUES (1,'Anneli Korpi','kirurgia',1996), (2,'Markus Heikkilä','sisätaudit',2008), (3,'Elisa Ronkainen','hammashoito',2015),
  (4,'Tuomo Väyrynen','ihotaudit',2003), (5,'Jasmin Ollila','sisätaudit',2021), (6,'Otso Pirinen','kirurgia',2024);
INSERT INTO käynti VALUES (1,1,2,'2023-08-15','rokotus',68), (2,2,3,'2023-11-07','hammaskivi',240), (3,1,1,'2024-01-23','leikkaus',1450),
  (4,3,4,'2024-03-12','ihottuma',125), (5,4,5,'2024-04-04','tarkastus',55), (6,6,2,'2024-05-20','rokotus',72), (7,7,1,'2024-05-28','sterilointi',190),
  (8,9,3,'2024-09-10','hammaskivi',310), (9,1,2,'2024-10-02','tarkastus',85), (10,2,2,'2024-12-16','oksentelu',165),
  (11,7,5,'2025-01-09','rokotus',64), (12,9,1,'2025-02-11','leikkaus',2100), (13,5,4,'2025-02-25','ihottuma',110), (14,3,2,'2025-03-14','rokotus',70);
