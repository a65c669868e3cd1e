-- An invented railway: singular table names without dots, text keys, two foreign keys to the same table.
CREATE TABLE asema (lyhenne VARCHAR(4) PRIMARY KEY, nimi VARCHAR(40) NOT NULL, maakunta VARCHAR(40), laiturien_maara INTEGER, avausvuosi INTEGER);
CREATE TABLE juna (id INTEGER PRIMARY KEY, nimi VARCHAR(40), tyyppi VARCHAR(20), paikkamaara INTEGER, huippunopeus INTEGER,
  valmistusvuosi INTEGER, ravintolavaunu BOOLEAN);
CREATE TABLE kuljettaja (id INTEGER PRIMARY KEY, nimi VARCHAR(60), palkka INTEGER, kotiasema VARCHAR(4) REFERENCES asema(lyhenne));
CREATE TABLE vuoro (id INTEGER PRIMARY KEY, juna_id INTEGER REFERENCES juna(id), kuljettaja_id INTEGER REFERENCES kuljettaja(id),
  lahtoasema VARCHAR(4) REFERENCES asema(lyhenne), paateasema VARCHAR(4) REFERENCES asema(lyhenne), paiva DATE,
  matkustajamaara INTEGER, myohastyminen_min INTEGER);
INSERT INTO asema VALUES ('HKI','Helsinki','Uusimaa',19,1862), ('TPE','Tampere','Pirkanmaa',5,1876), ('TKU','Turku','Varsinais-Suomi',6,1876),
  ('OL','Oulu','Pohjois-Pohjanmaa',4,1886), ('KUO','Kuopio','Pohjois-Savo',3,1889), ('ROI','Rovaniemi','Lappi',3,1909),
  ('KE','Kerava','Uusimaa',6,1863), ('KEM','Kemi','Lappi',2,1903);
INSERT INTO juna VALUES (1,'Salama','pikajuna',310,220,2006,TRUE), (2,'Pohjantähti','yöjuna',420,140,1994,TRUE),
  (3,'Kiitäjä','pikajuna',540,200,2014,TRUE), (4,'Sisu','taajamajuna',190,120,1981,FALSE), (5,'Pääsky','lähijuna',260,160,2017,FALSE),
  (6,'Ilves','pikajuna',480,220,2021,FALSE), (7,'Ukko','taajamajuna',120,100,1975,FALSE);
INSERT INTO kuljettaja VALUES (1,'Markku Heikkinen',4900,'HKI'), (2,'Sari Tuominen',4650,'TPE'), (3,'Janne Kivi',4200,'OL'),
  (4,'Heidi Lahtinen',4400,'HKI'), (5,'Ari Pesonen',5100,'KUO'), (6,'Minna Rinne',3850,'TKU'), (7,'Topi Anttila',3600,'HKI');
INSERT INTO vuoro VALUES (1,1,1,'HKI','TPE','2025-01-13',280,0), (2,1,2,'TPE','HKI','2025-01-13',245,4), (3,2,3,'HKI','ROI','2025-01-24',405,55),
  (4,3,5,'KUO','HKI','2025-01-31',390,12), (5,4,6,'TKU','TPE','2025-02-03',85,0), (6,5,4,'HKI','KE','2025-02-03',210,2),
  (7,6,1,'HKI','OL','2025-02-14',460,25), (8,2,3,'ROI','HKI','2025-02-23',415,38), (9,3,1,'HKI','KUO','2025-02-28',510,0),
  (10,1,4,'HKI','TKU','2025-03-07',295,7), (11,4,2,'TPE','TKU','2025-03-10',110,0), (12,6,3,'OL','TPE','2025-03-16',330,16),
  (13,1,1,'HKI','TPE','2025-03-21',305,3), (14,5,4,'KE','HKI','2025-03-24',175,0);
