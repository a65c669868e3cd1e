-- Invented harness races: singular capitalised table names, camel-case columns, no dots.
CREATE TABLE Valmentaja (ValmentajaID INTEGER PRIMARY KEY, Nimi VARCHAR(60), Paikkakunta VARCHAR(40));
CREATE TABLE Ohjastaja (OhjastajaID INTEGER PRIMARY KEY, Nimi VARCHAR(60), SyntymaVuosi INTEGER);
CREATE TABLE Hevonen (HevonenID INTEGER PRIMARY KEY, Nimi VARCHAR(40), Rotu VARCHAR(30), Sukupuoli VARCHAR(10), Ika INTEGER,
  VoittoSumma INTEGER, ValmentajaID INTEGER REFERENCES Valmentaja(ValmentajaID));
CREATE TABLE Kilpailu (KilpailuID INTEGER PRIMARY KEY, Nimi VARCHAR(40), Rata VARCHAR(30), Pvm DATE, Matka INTEGER, Palkinto INTEGER);
CREATE TABLE Tulos (TulosID INTEGER PRIMARY KEY, KilpailuID INTEGER REFERENCES Kilpailu(KilpailuID),
  HevonenID INTEGER REFERENCES Hevonen(HevonenID), OhjastajaID INTEGER REFERENCES Ohjastaja(OhjastajaID), Sijoitus INTEGER);
INSERT INTO Valmentaja VALUES (1,'Pertti Hautala','Orimattila'), (2,'Katja Mäkinen','Ypäjä'), (3,'Seppo Korpi','Kaustinen'),
  (4,'Anu Rautiainen','Orimattila'), (5,'Heikki Salmi','Laukaa'), (6,'Lotta Kivelä','Ylivieska');
INSERT INTO Ohjastaja VALUES (1,'Ari Kolehmainen',1968), (2,'Santeri Oja',1992), (3,'Emmi Toivanen',1997), (4,'Jouni Pelto',1975),
  (5,'Iiro Väänänen',1986), (6,'Milla Koivu',2002);
INSERT INTO Hevonen VALUES (1,'Tuisku','suomenhevonen','ori',9,184000,1), (2,'Vilkas','suomenhevonen','ruuna',11,96500,1),
  (3,'Helmi','suomenhevonen','tamma',7,58000,2), (4,'Komeetta','lämminverinen','tamma',5,121000,3),
  (5,'Raketti','lämminverinen','ori',6,243000,3), (6,'Ukkonen','suomenhevonen','ori',12,150000,4),
  (7,'Safiiri','lämminverinen','tamma',4,19000,2), (8,'Viima','lämminverinen','ruuna',8,74000,1),
  (9,'Poku','suomenhevonen','ruuna',4,0,5), (10,'Lumikki','suomenhevonen','tamma',6,8200,4);
INSERT INTO Kilpailu VALUES (1,'Talviajo','Vermo','2023-02-11',2100,10000), (2,'Kevätkiri','Teivo','2023-04-25',1600,6000),
  (3,'Juhannusajo','Kaustinen','2023-06-24',2600,15000), (4,'Suurmestaruus','Vermo','2024-07-13',3100,50000),
  (5,'Elomalja','Killeri','2024-08-17',1609,20000), (6,'Ruskalähtö','Teivo','2024-09-24',2140,4000),
  (7,'Tähtisprintti','Vermo','2025-03-08',1000,8000);
INSERT INTO Tulos VALUES (1,1,1,1,1), (2,1,2,2,2), (3,1,6,4,3), (4,2,5,2,1), (5,2,4,3,2), (6,2,8,1,3), (7,3,6,4,1), (8,3,1,1,2),
  (9,3,3,3,3), (10,4,1,1,1), (11,4,6,4,2), (12,4,3,3,3), (13,4,2,5,4), (14,5,4,3,1), (15,5,5,2,2), (16,6,8,5,1), (17,6,7,2,2),
  (18,7,5,2,1), (19,7,4,1,2);
