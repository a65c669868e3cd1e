-- Invented rows.
CREATE TABLE Station (Station_ID INTEGER PRIMARY KEY, Station_Name TEXT, City TEXT, Country TEXT, Number_of_Platforms INTEGER, Annual_Passengers INTEGER, Year_Opened INTEGER);
CREATE TABLE Operator (Operator_ID INTEGER PRIMARY KEY, Name TEXT, Country TEXT, Founded INTEGER);
CREATE TABLE Train (Train_ID INTEGER PRIMARY KEY, Name TEXT, Train_Type TEXT, Max_Speed INTEGER, Seats INTEGER, Built_Year INTEGER, Operator_ID INTEGER REFERENCES Operator(Operator_ID));
CREATE TABLE Trip (Trip_ID INTEGER PRIMARY KEY, Train_ID INTEGER REFERENCES Train(Train_ID), Origin_Station_ID INTEGER REFERENCES Station(Station_ID), Destination_Station_ID INTEGER REFERENCES Station(Station_ID), Departure_Date DATE, Duration_Min INTEGER, Ticket_Price REAL);
INSERT INTO Station VALUES
(1,'Kingsgate','London','United Kingdom',14,920000,1852),(2,'Elm Park','London','United Kingdom',4,310000,1935),(3,'Northbank','Paris','France',18,870000,1864),
(4,'Riverside','Lyon','France',9,450000,1901),(5,'Central Market','Berlin','Germany',12,990000,2006),(6,'Harbour','Hamburg','Germany',7,520000,1906),
(7,'Old Park','Berlin','Germany',3,120000,1882),(8,'Lakeview','Stockholm','Sweden',10,280000,1871),(9,'Airport','Berlin','Germany',2,190000,2020),(10,'Hilltop','Paris','France',5,75000,1977);
INSERT INTO Operator VALUES
(1,'Redline','United Kingdom',1994),(2,'Eurolink','France',1938),(3,'Rhine Rail','Germany',1951),(4,'Polar Rail','Sweden',2001),
(5,'Citylink','Germany',2010),(6,'Coastway','France',1987),(7,'Greenway','Germany',2018),(8,'Moorland','United Kingdom',1923);
INSERT INTO Train VALUES
(1,'Silver Arrow','electric',300,520,2015,2),(2,'Night Owl','diesel',140,260,1988,3),(3,'Blue Comet','electric',320,480,2021,2),(4,'Highlander','steam',90,150,1936,1),
(5,'Red Arrow','electric',250,610,2009,3),(6,'Aurora','electric',200,340,2012,4),(7,'Falcon','diesel',160,300,1999,1),(8,'Metro Star','electric',120,700,2018,5),
(9,'Iron Duke','steam',80,110,1928,8),(10,'Swift','electric',230,410,2015,3),(11,'Pioneer','diesel',130,220,1975,3);
INSERT INTO Trip VALUES
(1,1,1,3,'2023-03-04',140,89),(2,1,3,1,'2023-03-05',145,95),(3,3,3,4,'2023-06-11',115,62),(4,5,5,6,'2023-08-19',105,48),(5,2,5,3,'2023-10-02',690,120),
(6,1,1,3,'2024-01-15',138,102),(7,6,8,6,'2024-02-07',610,135),(8,8,5,9,'2024-02-20',28,4.5),(9,5,6,5,'2024-03-13',110,51),(10,7,2,1,'2024-04-01',18,6),
(11,3,4,3,'2024-04-22',118,58),(12,1,1,4,'2024-05-09',290,149),(13,10,5,6,'2024-06-17',122,39),(14,5,5,3,'2024-07-30',480,110),(15,8,7,5,'2024-08-08',12,3.2),(16,4,2,1,'2023-09-09',45,25);
