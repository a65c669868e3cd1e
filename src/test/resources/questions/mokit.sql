-- An invented cottage rental: plural table names with dots, foreign keys without an id suffix.
CREATE TABLE omistajat (id INTEGER PRIMARY KEY, nimi TEXT, kotikunta TEXT);
CREATE TABLE mökit (id INTEGER PRIMARY KEY, nimi TEXT, kunta TEXT, pinta_ala INTEGER, vuodepaikat INTEGER, vuorokausihinta INTEGER, rakennusvuosi INTEGER,
  on_sauna BOOLEAN, omistaja INTEGER REFERENCES omistajat(id));
CREATE TABLE vieraat (id INTEGER PRIMARY KEY, etunimi TEXT, sukunimi TEXT, kotimaa TEXT);
CREATE TABLE vuokraukset (id INTEGER PRIMARY KEY, mökki INTEGER REFERENCES mökit(id), vieras INTEGER REFERENCES vieraat(id),
  saapumispäivä DATE, öiden_määrä INTEGER, arvosana INTEGER);
INSERT INTO omistajat VALUES (1,'Kalevi Määttä','Kuusamo'),(2,'Pirjo Asikainen','Mikkeli'),(3,'Tommi Granlund','Espoo'),(4,'Leila Kumpu','Kittilä'),(5,'Osmo Tervo','Espoo'),(6,'Hilkka Ranne','Oulu');
INSERT INTO mökit VALUES (1,'Kelopirtti','Kuusamo',72,6,145,1998,TRUE,1),(2,'Hillamaja','Kuusamo',38,3,80,1976,FALSE,1),(3,'Saimaanhelmi','Puumala',110,10,260,2019,TRUE,2),
  (4,'Kaislaranta','Puumala',54,4,115,1987,TRUE,2),(5,'Tyrsky','Parainen',46,4,130,2008,FALSE,3),(6,'Tunturitupa','Kittilä',95,8,220,2015,TRUE,4),
  (7,'Riekonpesä','Kuusamo',60,5,125,2003,TRUE,1),(8,'Torppa','Sotkamo',28,2,55,1934,TRUE,5),(9,'Kaamos','Kittilä',128,10,340,2023,TRUE,3);
INSERT INTO vieraat VALUES (1,'Jaana','Peltonen','Suomi'),(2,'Lukas','Weber','Saksa'),(3,'Matias','Kallio','Suomi'),(4,'Emma','Lind','Ruotsi'),(5,'Greta','Braun','Saksa'),
  (6,'Arto','Hänninen','Suomi'),(7,'Claire','Martin','Ranska'),(8,'Suvi','Roine','Suomi');
INSERT INTO vuokraukset VALUES (1,1,1,'2023-12-22',7,5),(2,6,2,'2024-02-17',6,4),(3,3,3,'2024-06-20',4,5),(4,4,5,'2024-07-06',14,4),(5,5,4,'2024-07-19',3,3),(6,1,6,'2024-09-13',2,4),
  (7,2,1,'2024-09-20',3,2),(8,9,7,'2024-12-23',10,5),(9,1,2,'2025-01-04',5,5),(10,6,3,'2025-03-01',7,NULL),(11,3,1,'2025-06-19',5,4),(12,7,6,'2025-07-11',1,3),(13,4,5,'2025-07-12',12,NULL);
