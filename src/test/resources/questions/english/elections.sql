CREATE TABLE party (Party_Code TEXT PRIMARY KEY, Party_Name TEXT, Leader TEXT, Year_Founded INTEGER, Num_of_Members INTEGER, Colour TEXT);
CREATE TABLE district (District_Name TEXT PRIMARY KEY, Region TEXT, Population INTEGER, Area_km2 REAL, Seats INTEGER, Turnout_Pct REAL);
CREATE TABLE candidate (Candidate_ID INTEGER PRIMARY KEY, Name TEXT, Gender TEXT, Age INTEGER, Profession TEXT, Party TEXT REFERENCES party(Party_Code), District TEXT REFERENCES district(District_Name), Votes INTEGER, Is_Elected TEXT);
CREATE TABLE donation (Donation_ID INTEGER PRIMARY KEY, Candidate_ID INTEGER REFERENCES candidate(Candidate_ID), Donor TEXT, Donor_Type TEXT, Amount INTEGER, Date DATE);
INSERT INTO party VALUES
('LAB','Labour Party','Joan Fisher',1906,52000,'red'),('CON','Conservative Party','Edward Lane',1884,47000,'blue'),('GRN','Green Alliance','Tessa Wood',1987,13500,'green'),
('LIB','Liberal Union','Colin Marsh',1922,18000,'yellow'),('CEN','Centre Party','Ida Brooks',1931,61000,'green'),('PIR','Pirate Movement','Max Turner',2009,2400,'purple'),
('SOC','Socialist Alliance','Rita Cole',1968,7800,'red'),('SEN','Seniors First','Walter Page',2016,1100,'grey');
INSERT INTO district VALUES
('Ashford','South',184000,420.5,7,71.2),('Brookfield','North',62000,2310,3,64.8),('Clearwater','West',97000,880,4,75.9),('Dunmore','North',41000,3950,2,58.3),
('Eastwick','East',256000,190,10,69.4),('Fairview','South',133000,610,5,78.1),('Glenwood','West',78000,1470,3,66.7),('Highland','North',29000,5200,1,61.5);
INSERT INTO candidate VALUES
(1,'Alan Price','male',54,'teacher','LAB','Ashford',9120,'yes'),(2,'Beth Owens','female',38,'lawyer','CON','Ashford',8340,'yes'),
(3,'Chris Dale','male',27,'student','GRN','Eastwick',3150,'no'),(4,'Diana Frost','female',61,'doctor','CON','Eastwick',15480,'yes'),
(5,'Ethan Ross','male',45,'farmer','CEN','Brookfield',4720,'yes'),(6,'Fiona Hart','female',33,'nurse','LAB','Eastwick',11260,'yes'),
(7,'Gavin Shaw','male',69,'farmer','CEN','Dunmore',2890,'yes'),(8,'Holly Webb','female',24,'student','PIR','Eastwick',640,'no'),
(9,'Ian Black','male',49,'entrepreneur','LIB','Fairview',5310,'no'),(10,'Julia Nash','female',42,'teacher','GRN','Fairview',7650,'yes'),
(11,'Kevin Long','male',57,'lawyer','LAB','Clearwater',3980,'no'),(12,'Linda Gray','female',51,'entrepreneur','CON','Clearwater',6230,'yes'),
(13,'Martin Cross','male',36,'teacher','SOC','Glenwood',1470,'no'),(14,'Nancy Field','female',64,'teacher','CEN','Highland',2110,'yes'),
(15,'Oscar Dean','male',31,'nurse','LAB','Glenwood',4460,'yes'),(16,'Paula West','female',47,'doctor','LAB','Ashford',2750,'no'),
(17,'Robert King','male',72,'entrepreneur','CON','Eastwick',5040,'no');
INSERT INTO donation VALUES
(1,4,'Summit Holdings','company',25000,'2022-11-14'),(2,4,'Mary Olsen','individual',1500,'2023-01-09'),(3,1,'Teachers Union','union',8000,'2022-12-02'),
(4,6,'Care Workers Union','union',12000,'2023-01-25'),(5,2,'Summit Holdings','company',14000,'2023-02-06'),(6,10,'Peter Lowe','individual',600,'2023-02-17'),
(7,9,'Brightway Ltd','company',30000,'2022-10-20'),(8,6,'Mary Olsen','individual',900,'2023-03-01'),(9,5,'Valley Dairy','company',4500,'2023-02-27'),
(10,4,'Brightway Ltd','company',7000,'2023-03-10'),(11,3,'Susan Kemp','individual',250,'2023-03-15'),(12,12,'Summit Holdings','company',5500,'2023-03-21'),(13,1,'Peter Lowe','individual',400,'2023-01-30');
