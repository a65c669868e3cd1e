-- Invented rows.
CREATE TABLE hotels (hotelId INTEGER PRIMARY KEY, hotelName TEXT, country TEXT, starRating INTEGER, roomCount INTEGER, openingYear INTEGER);
CREATE TABLE guests (guestId INTEGER PRIMARY KEY, firstName TEXT, lastName TEXT, homeCountry TEXT, loyaltyPoints INTEGER);
CREATE TABLE bookings (bookingId INTEGER PRIMARY KEY, hotelId INTEGER REFERENCES hotels(hotelId), guestId INTEGER REFERENCES guests(guestId), roomType TEXT, checkInDate DATE, numNights INTEGER, totalPrice REAL);
CREATE TABLE employees (empId INTEGER PRIMARY KEY, empName TEXT, jobTitle TEXT, salary INTEGER, hireYear INTEGER, hotelId INTEGER REFERENCES hotels(hotelId));
INSERT INTO hotels VALUES
(1,'Grand Aurora','Finland',5,210,1998),(2,'Pine Lodge','Finland',3,48,2012),(3,'Sunset Palace','Spain',4,340,2005),(4,'Olive Court','Italy',4,95,1974),(5,'Grand Marina','Spain',5,180,2018),
(6,'Fjord View','Norway',3,72,1989),(7,'Station Inn','Spain',2,60,2001),(8,'Villa Rosa','Italy',3,26,2021),(9,'Coral Bay','Spain',3,155,1993);
INSERT INTO guests VALUES
(1,'Amy','Watson','Canada',4200),(2,'Ben','Fischer','Germany',900),(3,'Chloe','Dubois','France',7600),(4,'Dan','Olson','Sweden',150),(5,'Emma','Weber','Germany',3100),
(6,'Fred','Carter','Canada',0),(7,'Greta','Braun','Germany',5400),(8,'Hanna','Niemi','Finland',1800),(9,'Ivan','Costa','Spain',600),(10,'Julia','Larson','Sweden',2500);
INSERT INTO bookings VALUES
(1,1,1,'suite','2023-02-11',3,1650),(2,3,1,'double','2023-07-02',7,1190),(3,1,2,'single','2023-03-20',2,380),(4,5,3,'suite','2024-05-14',4,2400),(5,3,5,'double','2024-06-21',10,1700),
(6,4,7,'double','2023-09-08',5,800),(7,3,8,'family','2024-07-10',14,2100),(8,2,4,'single','2024-01-05',1,85),(9,1,1,'double','2024-12-22',2,560),(10,6,7,'single','2024-08-03',3,420),
(11,3,7,'double','2023-04-17',6,930),(12,4,1,'single','2024-10-01',2,270),(13,5,8,'suite','2023-11-12',1,610),(14,7,2,'double','2024-03-09',4,300),(15,3,10,'family','2024-02-24',8,1280);
INSERT INTO employees VALUES
(1,'Karl Stone','manager',68000,2009,1),(2,'Lena Park','receptionist',31000,2020,1),(3,'Mario Vega','chef',45000,2014,3),(4,'Nina Ross','cleaner',24000,2022,3),(5,'Otto Lund','receptionist',33500,2016,6),
(6,'Paula Ruiz','manager',72000,2018,5),(7,'Rita Bell','receptionist',28000,2023,4),(8,'Sam Green','chef',49000,2011,1),(9,'Tina Cole','cleaner',26500,2006,1),(10,'Victor Sanz','receptionist',29500,2019,3),(11,'Wendy Fox','manager',54000,2013,2),(12,'Yuri Kent','chef',41000,2021,5);
