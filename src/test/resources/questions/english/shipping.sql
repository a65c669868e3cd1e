CREATE TABLE Port (PortCode TEXT PRIMARY KEY, PortName TEXT, Country TEXT, Depth REAL, NumBerths INTEGER);
CREATE TABLE Owner (OwnerId INTEGER PRIMARY KEY, OwnerName TEXT, Country TEXT, FoundedYear INTEGER);
CREATE TABLE Vessel (VesselId INTEGER PRIMARY KEY, VesselName TEXT, VesselType TEXT, Flag TEXT, YearBuilt INTEGER, Length INTEGER, MaxSpeed REAL, CrewSize INTEGER, OwnerId INTEGER REFERENCES Owner(OwnerId));
CREATE TABLE Voyage (VoyageNo INTEGER PRIMARY KEY, VesselId INTEGER REFERENCES Vessel(VesselId), OriginPort TEXT REFERENCES Port(PortCode), DestPort TEXT REFERENCES Port(PortCode), DepartureDate DATE, Distance INTEGER, Cargo TEXT, CargoTons INTEGER);
INSERT INTO Port VALUES
('HEL','Helsinki','Finland',13,22),('KTK','Kotka','Finland',15.3,17),('HAM','Hamburg','Germany',16.7,64),
('RTM','Rotterdam','Netherlands',24,90),('GOT','Gothenburg','Sweden',19,38),('TLL','Tallinn','Estonia',18,29),
('ANR','Antwerp','Belgium',17.5,95),('KEL','Kiel','Germany',11.5,12),('OSL','Oslo','Norway',11,20),('RSK','Rostock','Germany',14.5,43);
INSERT INTO Owner VALUES
(1,'Northern Lines','Finland',1947),(2,'Blue Anchor','Denmark',1904),(3,'Hansa Freight','Germany',1968),(4,'Fjord Tankers','Norway',1982),
(5,'Delta Marine','Netherlands',1995),(6,'Aegean Bulk','Greece',1973),(7,'Polar Lines','Finland',2008),(8,'Coastal Express','Sweden',2016);
INSERT INTO Vessel VALUES
(1,'Northern Star','ferry','Finland',2007,186,27,85,1),(2,'Aurora','container ship','Denmark',2015,366,23,24,2),
(3,'Sea Falcon','tanker','Norway',1998,244,15,28,4),(4,'Baltic Queen','ferry','Finland',2012,212,24.5,120,1),
(5,'Hansa Pride','container ship','Germany',2003,294,22,22,3),(6,'Poseidon','bulk carrier','Malta',1994,225,14,21,6),
(7,'Ocean Star','container ship','Malta',2020,399,21,26,2),(8,'Polaris','icebreaker','Finland',2016,110,17,16,7),
(9,'Delta Wind','tanker','Panama',2010,183,14.5,19,5),(10,'Sea Breeze','container ship','Finland',2001,168,19,14,1),
(11,'Viking Sun','tanker','Norway',2022,274,16,30,4),(12,'Little Tern','ferry','Sweden',1988,62,12,8,8);
INSERT INTO Voyage VALUES
(101,1,'HEL','TLL','2022-03-04',45,'cars',900),(102,2,'RTM','HAM','2022-05-17',305,'electronics',61000),
(103,3,'OSL','RTM','2022-08-09',555,'oil',88000),(104,10,'KTK','HAM','2022-10-21',780,'paper',9500),
(105,4,'HEL','KEL','2023-01-12',625,'cars',2100),(106,5,'HAM','HEL','2023-02-27',715,'electronics',32000),
(107,6,'KTK','ANR','2023-04-15',1190,'timber',54000),(108,10,'HEL','RTM','2023-06-01',1010,'paper',11000),
(109,7,'ANR','GOT','2023-06-23',560,'steel',97000),(110,1,'TLL','HEL','2023-09-30',46,'cars',750),
(111,9,'RTM','TLL','2023-11-11',985,'oil',41000),(112,10,'HEL','HAM','2024-01-19',710,'paper',10200),
(113,11,'OSL','HAM','2024-03-08',430,'oil',125000),(114,2,'GOT','RTM','2024-04-26',500,'paper',47000),
(115,10,'KTK','GOT','2024-06-14',690,'timber',8700),(116,5,'HEL','HAM','2024-08-02',712,'paper',28000),
(117,1,'HEL','TLL','2024-10-10',44,'grain',1200);
