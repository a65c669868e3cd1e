CREATE TABLE COUNTRY (CountryCode TEXT PRIMARY KEY, CountryName TEXT, Continent TEXT, Population INTEGER, GDP INTEGER);
CREATE TABLE COMPANY (CompId INTEGER PRIMARY KEY, CompName TEXT, CEO TEXT, HQCountry TEXT REFERENCES COUNTRY(CountryCode), Employees INTEGER, Revenue REAL);
CREATE TABLE PLANT (PlantId INTEGER PRIMARY KEY, PlantName TEXT, Source TEXT, CapacityMW INTEGER, StartYear TEXT, Status TEXT, CountryCode TEXT REFERENCES COUNTRY(CountryCode), CompId INTEGER REFERENCES COMPANY(CompId));
CREATE TABLE PLANT_OUTPUT (PlantId INTEGER REFERENCES PLANT(PlantId), Year TEXT, OutputGWh INTEGER, CO2Tons INTEGER, PRIMARY KEY (PlantId, Year));
INSERT INTO COUNTRY VALUES
('FIN','Finland','Europe',5600000,300),('SWE','Sweden','Europe',10500000,590),('FRA','France','Europe',68000000,3030),('DEU','Germany','Europe',84000000,4460),
('CHN','China','Asia',1410000000,17800),('IND','India','Asia',1430000000,3550),('BRA','Brazil','South America',216000000,2170),('CAN','Canada','North America',40000000,2140),
('EGY','Egypt','Africa',112000000,396),('NOR','Norway','Europe',5500000,485);
INSERT INTO COMPANY VALUES
(1,'Boreal Power','Leena Koski','FIN',5200,6.7),(2,'Hexagon Energy','Marc Dupont','FRA',64000,82.4),(3,'Rheinstrom','Ute Lang','DEU',21000,28.9),
(4,'Dragon Grid','Li Wei','CHN',118000,71.3),(5,'Maple Hydro','Ann Leblanc','CAN',9400,12.1),(6,'Sunrise Energy','Ravi Rao','IND',14500,4.8),
(7,'Nordwind','Jan Vogt','DEU',1800,2.3),(8,'Fjell Power','Kari Moen','NOR',650,0.9);
INSERT INTO PLANT VALUES
(1,'Granite Bay','nuclear',1600,'2005','active','FIN',1),(2,'Salmon Falls','hydro',190,'1956','active','FIN',1),(3,'North Cape Wind','wind',320,'2019','active','SWE',1),
(4,'Loire Valley','nuclear',3600,'1984','active','FRA',2),(5,'Black Ridge','coal',2200,'1974','closed','DEU',3),(6,'Rhine Gate','gas',850,'2008','active','DEU',3),
(7,'Great River Dam','hydro',9800,'2010','active','CHN',4),(8,'Red Hill','coal',4100,'1999','active','CHN',4),(9,'Moose River','hydro',2700,'1979','active','CAN',5),
(10,'Desert Sun','solar',1200,'2020','active','IND',6),(11,'Sea Wind One','wind',640,'2017','active','DEU',7),(12,'Nile Solar Park','solar',450,'2022','active','EGY',2),
(13,'Amazon Falls','hydro',5300,'2014','active','BRA',2),(14,'Atlantic Wind','wind',480,'2026','planned','FRA',2),(15,'Old Harbour','coal',260,'1966','closed','FIN',3),
(16,'Elbe Dam','hydro',140,'1961','active','DEU',3),(17,'Alpine Lake','hydro',720,'1988','active','FRA',2);
INSERT INTO PLANT_OUTPUT VALUES
(1,'2022',11800,0),(1,'2023',12600,0),(2,'2022',980,0),(2,'2023',1040,0),(3,'2023',910,0),(4,'2022',19500,0),(4,'2023',23100,0),
(5,'2021',9700,9900000),(6,'2022',3400,1260000),(6,'2023',2900,1080000),(7,'2022',41000,0),(7,'2023',38500,0),(8,'2021',22400,20100000),
(8,'2022',21700,19400000),(8,'2023',24300,21800000),(9,'2022',14200,0),(9,'2023',13100,0),(10,'2023',2350,0),(11,'2022',2480,0),(11,'2023',2610,0),
(12,'2023',1120,0),(13,'2023',26800,0),(16,'2022',530,0),(17,'2022',1900,0);
