-- An invented port: plural table names without dots, units in column names, named constraints.
CREATE TABLE varustamot (id INTEGER PRIMARY KEY, nimi VARCHAR(40) NOT NULL, kotimaa VARCHAR(30), perustettu INTEGER);
CREATE TABLE alukset (id INTEGER PRIMARY KEY, nimi VARCHAR(40) NOT NULL, alustyyppi VARCHAR(30), pituus_m INTEGER, syvays_m NUMERIC(3,1),
  rakennusvuosi INTEGER, kapteeni VARCHAR(40), varustamo_id INTEGER,
  CONSTRAINT fk_alus_varustamo FOREIGN KEY (varustamo_id) REFERENCES varustamot(id));
CREATE TABLE laiturit (id INTEGER PRIMARY KEY, nimi VARCHAR(40) NOT NULL, syvyys_m NUMERIC(3,1), nosturien_lkm INTEGER);
CREATE TABLE satama_kaynnit (id INTEGER PRIMARY KEY, alus_id INTEGER NOT NULL, laituri_id INTEGER NOT NULL, saapumispaiva DATE,
  lasti VARCHAR(30), lastin_paino_t INTEGER, satamamaksu INTEGER,
  CONSTRAINT fk_kaynti_alus FOREIGN KEY (alus_id) REFERENCES alukset(id),
  CONSTRAINT fk_kaynti_laituri FOREIGN KEY (laituri_id) REFERENCES laiturit(id));
INSERT INTO varustamot VALUES (1,'Merilinja','Suomi',1947), (2,'Nordfrakt','Ruotsi',1921), (3,'Hansa','Saksa',1889), (4,'Suomenlahti','Suomi',1994),
  (5,'Baltika','Viro',2002), (6,'Oranje','Alankomaat',1965);
INSERT INTO alukset VALUES (1,'Aallotar','rahtilaiva',142,7.8,2004,'Heikki Salo',1), (2,'Vellamo','säiliöalus',183,11.2,2016,'Anna Grönroos',1),
  (3,'Ingrid','rahtilaiva',118,6.5,1998,'Sven Ek',2), (4,'Albatros','konttialus',210,10.5,2019,'Klaus Meyer',3),
  (5,'Myrsky','hinaaja',32,4.2,1987,'Jorma Luoto',4), (6,'Koidula','autolautta',186,6.8,2008,'Mart Kask',5),
  (7,'Ahti','rahtilaiva',155,8.4,2011,'Riina Kari',1), (8,'Freja','konttialus',168,9.0,2021,'Karin Sund',2),
  (9,'Tuulikki','hinaaja',28,3.9,2013,'Esko Niemi',4), (10,'Greta','säiliöalus',130,7.5,1992,'Uwe Braun',3);
INSERT INTO laiturit VALUES (1,'Pohjoislaituri',10.0,2), (2,'Öljylaituri',13.5,0), (3,'Konttilaituri',12.0,5), (4,'Etelälaituri',8.5,1),
  (5,'Hiililaituri',11.0,3), (6,'Vanhalaituri',5.5,0);
INSERT INTO satama_kaynnit VALUES (1,1,1,'2024-02-12','sellu',6200,4100), (2,2,2,'2024-03-04','öljy',28000,12500), (3,3,4,'2024-04-22','puutavara',3900,2600),
  (4,4,3,'2024-05-15','koneet',17500,9800), (5,1,1,'2024-06-30','paperi',5800,3950), (6,7,5,'2024-08-09','hiili',11000,5600),
  (7,8,3,'2024-09-17','paperi',9400,6700), (8,10,2,'2024-10-28','öljy',8600,4800), (9,1,4,'2024-12-03','vilja',7100,4300),
  (10,6,4,'2025-01-10','autot',1200,3400), (11,2,2,'2025-01-27','öljy',31000,13200), (12,7,1,'2025-02-18','sellu',9900,5200),
  (13,4,3,'2025-03-06','paperi',19200,10400), (14,3,1,'2025-03-25','vilja',4300,2750);
