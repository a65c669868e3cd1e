-- An invented taxi firm: singular table names without dots, a text primary key and compound column names.
CREATE TABLE auto (rekisterinumero VARCHAR(8) PRIMARY KEY, merkki VARCHAR(20), vuosimalli INTEGER, kayttovoima VARCHAR(12), istumapaikat INTEGER, ajokilometrit INTEGER);
CREATE TABLE kuljettaja (kuljettajaid INTEGER PRIMARY KEY, nimi VARCHAR(50), asemapaikka VARCHAR(30), syntymaaika DATE, rekisterinumero VARCHAR(8) REFERENCES auto(rekisterinumero));
CREATE TABLE asiakas (asiakasid INTEGER PRIMARY KEY, nimi VARCHAR(50), osoite VARCHAR(60), puhelin VARCHAR(15));
CREATE TABLE kyyti (kyytiid INTEGER PRIMARY KEY, kuljettajaid INTEGER REFERENCES kuljettaja(kuljettajaid), asiakasid INTEGER REFERENCES asiakas(asiakasid),
  ajopaiva DATE, maaranpaa VARCHAR(30), kilometrit INTEGER, hinta DECIMAL(6,2));
INSERT INTO auto VALUES ('ABC-101','Toyota',2019,'hybridi',4,312000),('DEF-202','Skoda',2021,'diesel',4,198000),('GHI-303','Tesla',2023,'sähkö',4,87000),('JKL-404','Ford',2017,'diesel',8,455000),
  ('MNO-505','Toyota',2022,'hybridi',6,141000),('PRS-606','Volvo',2024,'sähkö',4,32000),('TUV-707','Skoda',2016,'bensiini',4,389000);
INSERT INTO kuljettaja VALUES (1,'Risto Kärkkäinen','Jyväskylä','1963-05-17','ABC-101'),(2,'Mervi Lahtinen','Muurame','1975-10-02','DEF-202'),(3,'Amir Hassan','Jyväskylä','1989-02-23','GHI-303'),
  (4,'Jukka Pelto','Laukaa','1958-12-09','JKL-404'),(5,'Sini Kettunen','Jyväskylä','1996-07-14','MNO-505'),(6,'Harri Mäkinen','Laukaa','1981-03-28','ABC-101'),(7,'Noora Välimäki','Jyväskylä','2000-09-05','PRS-606');
INSERT INTO asiakas VALUES (1,'Aune Korhonen','Koivutie 4','0450000301'),(2,'Ismo Lehti','Rantakatu 12','0450000302'),(3,'Paula Nieminen','Harjukuja 7',NULL),
  (4,'Kimmo Rossi','Myllytie 21','0450000304'),(5,'Lotta Hiekka','Puistokatu 3','0450000305'),(6,'Erkki Valkonen','Sahatie 9','0450000306'),(7,'Tea Mustonen','Kirkkotie 15','0450000307');
INSERT INTO kyyti VALUES (1,1,1,'2024-11-05','sairaala',6,17.40),(2,3,2,'2024-11-18','lentoasema',22,46.00),(3,2,3,'2024-12-06','rautatieasema',15,33.50),(4,1,1,'2024-12-17','sairaala',6,18.20),
  (5,4,4,'2024-12-31','satama',27,68.00),(6,5,5,'2025-01-09','yliopisto',3,11.90),(7,3,2,'2025-01-21','lentoasema',23,48.50),(8,1,6,'2025-02-03','sairaala',11,26.00),
  (9,6,1,'2025-02-14','tori',4,13.60),(10,3,4,'2025-03-01','rautatieasema',8,21.00),(11,2,2,'2025-03-12','lentoasema',35,72.50),(12,1,5,'2025-03-25','rautatieasema',2,9.80),(13,5,1,'2025-04-04','sairaala',7,19.00);
