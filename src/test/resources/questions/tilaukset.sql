-- An invented web shop: plural table names, no dots, abbreviated keys (nro, pvm).
CREATE TABLE asiakkaat (asiakasnro INTEGER PRIMARY KEY, nimi VARCHAR(60) NOT NULL, postitoimipaikka VARCHAR(40),
  puhelin VARCHAR(20), liittymispvm DATE);
CREATE TABLE tuotteet (tuotenro INTEGER PRIMARY KEY, tuotenimi VARCHAR(60) NOT NULL, tuoteryhma VARCHAR(30),
  hinta NUMERIC(8,2), varastosaldo INTEGER);
CREATE TABLE tilaukset (tilausnro INTEGER PRIMARY KEY, asiakasnro INTEGER NOT NULL REFERENCES asiakkaat(asiakasnro),
  tilauspvm DATE, tila VARCHAR(20), toimitusmaksu NUMERIC(6,2));
CREATE TABLE tilausrivit (tilausnro INTEGER REFERENCES tilaukset(tilausnro), tuotenro INTEGER REFERENCES tuotteet(tuotenro),
  maara INTEGER NOT NULL, PRIMARY KEY (tilausnro, tuotenro));
INSERT INTO asiakkaat VALUES (1,'Anna Lehto','Espoo','040 0000101','2019-03-11'), (2,'Mikko Salminen','Turku','040 0000102','2020-06-02'),
  (3,'Riikka Halonen','Oulu',NULL,'2021-01-19'), (4,'Juha Kivi','Espoo','040 0000104','2021-10-30'),
  (5,'Tuula Mattila','Rovaniemi','040 0000105','2022-04-08'), (6,'Pekka Turunen','Turku',NULL,'2023-02-14'),
  (7,'Sofia Ahonen','Helsinki','040 0000107','2023-09-25'), (8,'Ville Järvi','Espoo','040 0000108','2024-05-06');
INSERT INTO tuotteet VALUES (1,'Kahvinkeitin','keittiö',89.90,14), (2,'Paistinpannu','keittiö',34.50,30),
  (3,'Leivänpaahdin','keittiö',45.00,0), (4,'Vasara','työkalut',15.90,52), (5,'Porakone','työkalut',129.00,7),
  (6,'Saha','työkalut',22.00,18), (7,'Kaiutin','elektroniikka',59.00,9), (8,'Kuulokkeet','elektroniikka',149.00,4),
  (9,'Lapio','puutarha',27.50,21), (10,'Kastelukannu','puutarha',9.90,40), (11,'Tehosekoitin','keittiö',74.00,3);
INSERT INTO tilaukset VALUES (1001,1,'2023-11-20','toimitettu',5.90), (1002,2,'2023-12-05','toimitettu',0),
  (1003,1,'2024-01-15','toimitettu',5.90), (1004,3,'2024-03-02','peruttu',7.50), (1005,4,'2024-03-18','toimitettu',4.90),
  (1006,5,'2024-06-07','toimitettu',12.00), (1007,2,'2024-08-23','toimitettu',5.90), (1008,1,'2024-11-29','toimitettu',0),
  (1009,7,'2025-01-09','avoin',4.90), (1010,4,'2025-02-03','avoin',7.50);
INSERT INTO tilausrivit VALUES (1001,1,1), (1001,2,2), (1002,5,1), (1002,4,3), (1003,7,1), (1004,9,1), (1005,4,2), (1005,6,1),
  (1005,10,4), (1006,1,1), (1006,10,5), (1007,2,1), (1008,8,1), (1008,4,1), (1009,7,2), (1009,1,1), (1010,5,1);
