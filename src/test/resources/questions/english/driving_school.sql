-- Invented rows.
CREATE TABLE Ref_Lesson_Status (lesson_status_code TEXT PRIMARY KEY, lesson_status_description TEXT);
CREATE TABLE Ref_Licence_Categories (category_code TEXT PRIMARY KEY, category_description TEXT, minimum_age INTEGER);
CREATE TABLE Instructors (instructor_id INTEGER PRIMARY KEY, first_name TEXT, last_name TEXT, age INTEGER, nationality TEXT, year_joined INTEGER, monthly_salary INTEGER);
CREATE TABLE Customers (customer_id INTEGER PRIMARY KEY, first_name TEXT, last_name TEXT, date_of_birth DATE, city TEXT, email_address TEXT, amount_outstanding INTEGER);
CREATE TABLE Vehicles (vehicle_id INTEGER PRIMARY KEY, make TEXT, model_year INTEGER, mileage INTEGER, category_code TEXT REFERENCES Ref_Licence_Categories(category_code));
CREATE TABLE Lessons (lesson_id INTEGER PRIMARY KEY, customer_id INTEGER REFERENCES Customers(customer_id), instructor_id INTEGER REFERENCES Instructors(instructor_id), vehicle_id INTEGER REFERENCES Vehicles(vehicle_id), lesson_status_code TEXT REFERENCES Ref_Lesson_Status(lesson_status_code), lesson_date DATE, price INTEGER);
INSERT INTO Ref_Lesson_Status VALUES
('CMP','Completed'),('CAN','Cancelled'),('BKD','Booked'),('NSH','No show'),('PST','Postponed'),('REQ','Requested'),('INT','Interrupted'),('RFD','Refunded');
INSERT INTO Ref_Licence_Categories VALUES
('AM','Moped',15),('A1','Light motorcycle',16),('A2','Medium motorcycle',18),('B','Passenger car',18),('BE','Car with trailer',18),('C','Truck',21),('D','Bus',24),('T','Tractor',15);
INSERT INTO Instructors VALUES
(1,'Helen','Porter',52,'Ireland',2004,3900),(2,'Martin','Lind',38,'Sweden',2015,3400),(3,'Oscar','Weber',61,'Germany',2009,3700),(4,'Paula','Grant',29,'Ireland',2021,2800),
(5,'Simon','Berg',45,'Sweden',2001,4200),(6,'Tina','Walsh',33,'Ireland',2018,3100),(7,'Victor','Ramos',40,'Spain',2023,2650),(8,'Wendy','Nolan',26,'Ireland',2022,2900);
INSERT INTO Customers VALUES
(1,'Amy','Johnson','2004-03-11','Dublin','amy@example.com',120),(2,'Ben','Carter','1998-07-02','Cork','ben@example.org',0),(3,'Clara','Wilson','2006-01-25','Dublin','clara@example.net',340),
(4,'Daniel','Moss','1985-10-19','Galway','daniel@example.com',75),(5,'Ella','Carter','2005-05-30','Dublin','ella@example.org',0),(6,'Felix','Dawson','2001-12-08','Cork','felix@example.com',510),
(7,'Grace','Hill','2008-09-14','Limerick','grace@example.net',60),(8,'Harry','Boyd','1993-02-21','Dublin','harry@example.com',200),(9,'Ivy','Stone','2003-06-17','Galway','ivy@example.org',15),(10,'Jack','Reid','2000-11-04','Cork','jack@example.net',0);
INSERT INTO Vehicles VALUES
(11,'Toyota',2019,98000,'B'),(12,'Toyota',2022,41000,'B'),(13,'Volvo',2016,230000,'C'),(14,'Honda',2021,12000,'A1'),(15,'Skoda',2020,76000,'B'),(16,'Volvo',2014,185000,'D'),(17,'Toyota',2023,15500,'B'),(18,'Yamaha',2018,8000,'AM'),(19,'Scania',2017,164000,'C');
INSERT INTO Lessons VALUES
(101,1,1,11,'CMP','2023-10-02',70),(102,1,2,12,'CMP','2023-10-16',75),(103,1,2,12,'CAN','2023-11-06',60),(104,2,3,13,'CMP','2023-11-20',140),(105,3,2,12,'CMP','2023-12-04',80),(106,3,4,15,'NSH','2024-01-08',65),
(107,4,3,16,'CMP','2024-01-22',180),(108,4,3,13,'CAN','2024-02-05',150),(109,5,1,11,'CAN','2024-02-19',70),(110,6,2,12,'CMP','2024-03-04',85),(111,7,6,18,'CMP','2024-03-18',45),(112,1,2,15,'BKD','2024-04-01',75),
(113,6,5,14,'PST','2024-04-15',90),(114,3,1,12,'BKD','2024-05-06',72),(115,8,4,11,'CMP','2024-05-20',68),(116,1,6,14,'CMP','2024-06-03',40);
