-- Invented rows.
CREATE TABLE Plants (PlantID INTEGER PRIMARY KEY, PlantName TEXT, Country TEXT, Industry TEXT, FloorArea INTEGER, NoOfWorkers INTEGER, YearBuilt INTEGER);
CREATE TABLE Machines (MachineID INTEGER PRIMARY KEY, MachineName TEXT, MachineType TEXT, Maker TEXT, Weight_kg INTEGER, Power_kW INTEGER, PurchaseYear INTEGER, PlantID INTEGER REFERENCES Plants(PlantID));
CREATE TABLE Technicians (TechID INTEGER PRIMARY KEY, TechName TEXT, Age INTEGER, Team TEXT, HourlyWage REAL, StartYear INTEGER);
CREATE TABLE Repairs (RepairID INTEGER PRIMARY KEY, MachineID INTEGER REFERENCES Machines(MachineID), TechID INTEGER REFERENCES Technicians(TechID), RepairYear INTEGER, Fault_Desc TEXT, Duration_Hrs INTEGER, Cost INTEGER);
INSERT INTO Plants VALUES
(1,'Riverbend','Germany','steel',42000,860,1968),(2,'Northfield','Finland','paper',56000,410,1985),(3,'Eastgate','Poland','furniture',18000,290,2004),(4,'Lakeside','Finland','electronics',9500,175,2015),
(5,'Stonebridge','Germany','electronics',23000,940,1999),(6,'Pinewood','Sweden','paper',37000,330,1957),(7,'Westport','Germany','furniture',12000,120,2011),(8,'Sunvale','Poland','steel',29000,505,2020);
INSERT INTO Machines VALUES
(1,'Atlas 500','press','Kramer',12500,220,2008,1),(2,'Spinner X','lathe','Holt',2400,35,2016,1),(3,'Flexarm 2','robot','Nakano',650,12,2021,1),(4,'Atlas 300','press','Kramer',8200,260,2012,2),
(5,'Borer Pro','drill','Holt',480,8,2019,3),(6,'Flexarm 3','robot','Nakano',720,15,2022,4),(7,'Quickpick','robot','Kramer',310,6,2018,5),(8,'Woodturn','lathe','Berg',1700,22,2005,3),
(9,'Goliath','press','Berg',15800,240,1996,6),(10,'Weldmate','robot','Nakano',1100,28,2017,5),(11,'Deepcut','drill','Kramer',950,18,2014,1),(12,'Microhand','robot','Kramer',140,3,2023,5);
INSERT INTO Technicians VALUES
(1,'Otto Keller',54,'Alpha',34,1996),(2,'Lena Fischer',31,'Beta',28.5,2017),(3,'Adam Nowak',42,'Alpha',26,2009),(4,'Ruth Evans',47,'Gamma',38,2003),(5,'Erik Dahl',24,'Beta',21,2022),
(6,'Julia Stone',36,'Alpha',30,2014),(7,'Victor Hall',61,'Gamma',32.5,1999),(8,'Sofia Marin',28,'Alpha',23.5,2020),(9,'Ben Carter',22,'Delta',19,2024);
INSERT INTO Repairs VALUES
(1,1,1,2021,'oil leak',6,1400),(2,1,3,2022,'broken piston',22,7800),(3,1,1,2023,'worn bearing',9,2100),(4,2,2,2022,'motor overheating',5,950),(5,4,4,2023,'coolant leak',7,1650),
(6,9,1,2022,'cracked frame',40,6900),(7,9,7,2024,'oil leak',4,800),(8,6,6,2023,'sensor error',2,320),(9,8,3,2023,'loose belt',1,150),(10,10,2,2024,'motor failure',14,4300),
(11,1,4,2024,'valve leak',8,1900),(12,4,1,2023,'sensor error',3,540),(13,5,5,2024,'worn bearing',5,410),(14,9,3,2023,'broken switch',2,260);
