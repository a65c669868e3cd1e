-- An invented car repair shop: singular table names without dots, keys named after their table.
CREATE TABLE asiakas (asiakas_id INTEGER PRIMARY KEY, etunimi VARCHAR(40), sukunimi VARCHAR(40), puhelin VARCHAR(20), paikkakunta VARCHAR(40));
CREATE TABLE auto (auto_id INTEGER PRIMARY KEY, rekisterinumero VARCHAR(8) UNIQUE, merkki VARCHAR(30), malli VARCHAR(30),
  vuosimalli INTEGER, ajokilometrit INTEGER, omistaja_id INTEGER, FOREIGN KEY (omistaja_id) REFERENCES asiakas(asiakas_id));
CREATE TABLE mekaanikko (mekaanikko_id INTEGER PRIMARY KEY, etunimi VARCHAR(40), sukunimi VARCHAR(40), tuntipalkka NUMERIC(5,2), aloitus_pvm DATE);
CREATE TABLE korjaus (korjaus_id INTEGER PRIMARY KEY, auto_id INTEGER NOT NULL, mekaanikko_id INTEGER NOT NULL, kuvaus VARCHAR(60),
  pvm DATE, tyotunnit NUMERIC(4,1), hinta NUMERIC(8,2), maksettu BOOLEAN,
  FOREIGN KEY (auto_id) REFERENCES auto(auto_id), FOREIGN KEY (mekaanikko_id) REFERENCES mekaanikko(mekaanikko_id));
INSERT INTO asiakas VALUES (1,'Pekka','Korhonen','040 5550101','Lahti'), (2,'Anu','Lehto','050 5550102','Hollola'),
  (3,'Jari','Nurmi',NULL,'Lahti'), (4,'Satu','Hämäläinen','044 5550104','Heinola'), (5,'Mikko','Järvi','040 5550105','Orimattila'),
  (6,'Tiina','Kivelä','045 5550106','Lahti'), (7,'Olli','Manninen',NULL,'Hollola'), (8,'Riikka','Salo','050 5550108','Asikkala');
INSERT INTO auto VALUES (1,'ABC-123','Toyota','Corolla',2012,214000,1), (2,'KLM-456','Volvo','V70',2008,342000,1),
  (3,'RTY-789','Skoda','Octavia',2019,98000,2), (4,'GHJ-321','Ford','Focus',2015,156000,3), (5,'NOP-654','Toyota','Yaris',2021,41000,4),
  (6,'UVX-987','Volvo','XC60',2018,127000,5), (7,'EFG-147','Nissan','Micra',2005,188000,6), (8,'JKS-258','Toyota','Avensis',2010,276000,7),
  (9,'ZMA-369','Kia','Ceed',2023,12000,4), (10,'BCI-741','Skoda','Fabia',2016,109000,6);
INSERT INTO mekaanikko VALUES (1,'Reijo','Kinnunen',24.50,'2004-03-01'), (2,'Sami','Ahola',21.00,'2015-08-17'), (3,'Laura','Pitkänen',22.75,'2018-01-08'),
  (4,'Teemu','Harju',18.50,'2022-05-02'), (5,'Ville','Rantala',19.25,'2020-10-12'), (6,'Nea','Koivu',16.00,'2025-01-07');
INSERT INTO korjaus VALUES (1,1,1,'öljynvaihto','2023-09-12',1.0,120,TRUE), (2,2,1,'kytkimen vaihto','2023-11-03',7.5,1350,TRUE),
  (3,3,2,'jarruhuolto','2024-01-19',2.5,380,TRUE), (4,4,3,'jakohihnan vaihto','2024-03-05',4.0,720,TRUE),
  (5,2,2,'jarruhuolto','2024-03-22',3.0,440,TRUE), (6,5,4,'renkaanvaihto','2024-04-15',0.5,45,TRUE),
  (7,6,3,'ilmastointihuolto','2024-06-10',1.5,160,TRUE), (8,7,5,'hitsaus','2024-08-27',5.0,560,FALSE),
  (9,8,1,'vaihteistoremontti','2024-10-08',12.0,2400,TRUE), (10,1,4,'renkaanvaihto','2024-10-30',0.5,50,TRUE),
  (11,2,1,'öljynvaihto','2025-01-14',1.0,140,FALSE), (12,3,3,'öljynvaihto','2025-02-06',1.0,130,TRUE),
  (13,4,2,'akun vaihto','2025-02-21',0.5,190,FALSE), (14,6,1,'jarruhuolto','2025-03-11',3.5,610,FALSE);
