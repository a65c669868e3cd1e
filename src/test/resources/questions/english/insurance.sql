-- Invented rows.
CREATE TABLE Customers (Cust_ID INTEGER PRIMARY KEY, Cust_Name TEXT, City TEXT, Birth_Year INTEGER, Marital_Status TEXT);
CREATE TABLE Agents (Agent_ID INTEGER PRIMARY KEY, Agent_Name TEXT, Phone_No TEXT, Yrs_Experience INTEGER, Commission_Pct REAL);
CREATE TABLE Policies (Policy_No TEXT PRIMARY KEY, Cust_ID INTEGER REFERENCES Customers(Cust_ID), Agent_ID INTEGER REFERENCES Agents(Agent_ID), Policy_Type TEXT, Start_Date DATE, Annual_Premium INTEGER, Deductible INTEGER);
CREATE TABLE Claims (Claim_ID INTEGER PRIMARY KEY, Policy_No TEXT REFERENCES Policies(Policy_No), Claim_Date DATE, Damage_Desc TEXT, Amt_Claimed INTEGER, Amt_Paid INTEGER, Claim_Status TEXT);
INSERT INTO Customers VALUES
(1,'Adam Price','London',1975,'married'),(2,'Bella Wood','Leeds',1992,'single'),(3,'Colin Marsh','London',1958,'divorced'),(4,'Diana Shaw','Bristol',1984,'married'),(5,'Edward King','Glasgow',1949,'married'),
(6,'Fiona Lane','London',1999,'single'),(7,'George Hunt','Leeds',1967,'married'),(8,'Holly West','Bristol',1988,'single'),(9,'Ian Brooks','London',1981,'married'),(10,'Joan Ellis','York',1963,'divorced');
INSERT INTO Agents VALUES
(1,'Kate Miller','555-0101',14,6.5),(2,'Leo Turner','555-0102',3,4),(3,'Maya Singh','555-0103',22,7),(4,'Neil Adams','555-0104',8,8.5),(5,'Olga Petrov','555-0105',1,3),(6,'Phil Evans','555-0106',17,5.5),(7,'Rose Baker','555-0107',6,4.5),(8,'Steve Owen','555-0108',11,5);
INSERT INTO Policies VALUES
('P101',1,1,'car','2019-03-01',780,300),('P102',1,1,'home','2016-08-15',420,200),('P103',1,3,'travel','2022-05-20',110,50),('P104',2,2,'car','2021-01-10',1150,500),('P105',3,3,'life','2008-11-01',1900,0),
('P106',3,1,'home','2012-04-05',560,250),('P107',4,4,'car','2020-09-12',690,300),('P108',4,4,'travel','2023-02-18',95,100),('P109',5,6,'home','2005-06-30',610,400),('P110',6,2,'travel','2024-01-22',130,50),
('P111',7,1,'car','2018-10-09',840,600),('P112',7,3,'home','2021-07-07',380,150),('P113',9,8,'car','2023-12-03',970,350),('P114',1,1,'car','2024-04-14',520,200);
INSERT INTO Claims VALUES
(1,'P101','2022-02-14','broken windscreen',650,350,'approved'),(2,'P102','2022-06-03','water leak in kitchen',8200,8000,'approved'),(3,'P104','2023-01-19','rear collision',4300,3800,'approved'),(4,'P104','2023-08-27','stolen wheels',1600,0,'rejected'),
(5,'P104','2024-03-11','broken mirror',720,0,'pending'),(6,'P106','2023-11-05','fire in garage',15400,12000,'approved'),(7,'P108','2023-07-16','lost luggage',900,800,'approved'),(8,'P109','2024-02-08','storm water in cellar',21000,0,'rejected'),
(9,'P110','2024-06-25','stolen camera',1100,0,'pending'),(10,'P111','2022-12-01','side collision',5600,5000,'approved'),(11,'P102','2024-05-30','broken window',480,0,'rejected'),(12,'P103','2023-04-09','cancelled flight',340,290,'approved');
