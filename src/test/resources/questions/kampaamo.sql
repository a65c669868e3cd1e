-- An invented hair salon: plural table names without dots, units in column names.
CREATE TABLE kampaajat (kampaaja_nro INTEGER PRIMARY KEY, nimi VARCHAR(50), toimipiste VARCHAR(30), valmistumisvuosi INTEGER, tuntipalkka NUMERIC(5,2));
CREATE TABLE palvelut (palvelu_nro INTEGER PRIMARY KEY, nimi VARCHAR(50), hinta_eur INTEGER, kesto_min INTEGER);
CREATE TABLE asiakkaat (asiakas_nro INTEGER PRIMARY KEY, nimi VARCHAR(50), asuinpaikka VARCHAR(30), ika INTEGER, kanta_asiakas BOOLEAN);
CREATE TABLE varaukset (varaus_nro INTEGER PRIMARY KEY, asiakas_nro INTEGER NOT NULL REFERENCES asiakkaat(asiakas_nro),
  kampaaja_nro INTEGER NOT NULL REFERENCES kampaajat(kampaaja_nro), palvelu_nro INTEGER NOT NULL REFERENCES palvelut(palvelu_nro), pvm DATE, tila VARCHAR(20));
INSERT INTO kampaajat VALUES (1,'Tiina Rautiainen','Kallio',2003,21.50),(2,'Jenni Kosonen','Töölö',2014,18.20),(3,'Mika Lampi','Kallio',2009,19.80),
  (4,'Sofia Nyman','Kamppi',2021,15.90),(5,'Eeva Marttila','Töölö',1996,23.00),(6,'Rasmus Holm','Kallio',2024,14.50);
INSERT INTO palvelut VALUES (1,'hiustenleikkaus',45,40),(2,'värjäys',95,120),(3,'permanentti',120,150),(4,'parranajo',28,25),
  (5,'juhlakampaus',80,75),(6,'raidoitus',110,135),(7,'pesu',15,10),(8,'hiustenpidennys',320,240);
INSERT INTO asiakkaat VALUES (1,'Maija Lehtonen','Helsinki',64,TRUE),(2,'Kalle Ruoho','Espoo',31,FALSE),(3,'Anniina Paju','Helsinki',27,TRUE),
  (4,'Seppo Niskanen','Vantaa',72,TRUE),(5,'Iiris Kuusela','Espoo',19,FALSE),(6,'Heidi Salmi','Helsinki',43,FALSE),(7,'Tuomas Aho','Kerava',36,FALSE),(8,'Ulla Pitkänen','Vantaa',55,TRUE),(9,'Veera Luoma','Helsinki',16,FALSE);
INSERT INTO varaukset VALUES (1,1,1,3,'2024-11-12','maksettu'),(2,2,3,1,'2024-11-28','maksettu'),(3,3,2,2,'2024-12-05','maksettu'),(4,4,3,4,'2024-12-20','maksettu'),
  (5,5,4,5,'2025-02-13','maksettu'),(6,1,1,1,'2025-02-18','maksettu'),(7,6,2,6,'2025-03-04','peruttu'),(8,3,2,1,'2025-03-11','maksettu'),(9,8,5,2,'2025-03-11','maksettu'),
  (10,2,3,4,'2025-03-27','peruttu'),(11,4,3,1,'2025-04-08','maksettu'),(12,1,5,7,'2025-04-15','maksettu'),(13,6,1,2,'2025-05-06','vahvistettu'),(14,9,4,5,'2025-05-30','vahvistettu'),(15,1,1,1,'2025-06-03','vahvistettu');
