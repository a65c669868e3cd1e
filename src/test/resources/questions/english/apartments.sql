-- Invented rows.
CREATE TABLE Buildings (bldg_id INTEGER PRIMARY KEY, bldg_name TEXT, street_address TEXT, city TEXT, num_floors INTEGER, year_built INTEGER, manager_name TEXT);
CREATE TABLE Flats (flat_id INTEGER PRIMARY KEY, bldg_id INTEGER REFERENCES Buildings(bldg_id), flat_number TEXT, flat_type TEXT, room_count INTEGER, floor_area REAL, monthly_rent INTEGER);
CREATE TABLE Tenants (TenantID INTEGER PRIMARY KEY, FullName TEXT, Age INTEGER, Occupation TEXT, HomeCountry TEXT, Email TEXT);
CREATE TABLE Flat_Bookings (booking_id INTEGER PRIMARY KEY, flat_id INTEGER REFERENCES Flats(flat_id), tenant_id INTEGER REFERENCES Tenants(TenantID), booking_status TEXT, start_date DATE, end_date DATE, deposit_amt INTEGER);
INSERT INTO Buildings VALUES
(1,'Maple Court','12 Mill Road','Leeds',5,1964,'Helen Ward'),(2,'Harbour Tower','3 Dock Street','Liverpool',22,2016,'Paul Green'),(3,'Rose House','48 Church Lane','York',3,1908,'Helen Ward'),
(4,'Sky Tower','1 Station Road','Leeds',18,2021,'Ian Cole'),(5,'Willow Court','7 Park Avenue','Bristol',6,1987,'Sara Khan'),(6,'Brickworks','90 Canal Street','Leeds',4,1931,'Paul Green'),
(7,'Sunny Terrace','25 Hill Road','Bristol',2,1999,'Helen Ward'),(8,'The Granary','6 Quay Street','Liverpool',7,2004,'Tim Fox');
INSERT INTO Flats VALUES
(1,1,'A1','studio',1,28,560),(2,1,'A2','standard',2,51,740),(3,1,'A7','standard',3,72,910),(4,2,'B10','standard',2,58,1150),(5,2,'B40','penthouse',4,148,3200),
(6,2,'B3','studio',1,33,820),(7,3,'C1','duplex',6,132,1650),(8,4,'D22','penthouse',5,160,2900),(9,4,'D5','standard',3,80,1380),(10,5,'E4','standard',2,47,690),
(11,6,'F2','studio',1,24,590),(12,2,'B18','standard',3,85,1490),(13,5,'E9','duplex',4,104,1240);
INSERT INTO Tenants VALUES
(1,'Amy Foster',23,'student','Ireland','amy.f@example.com'),(2,'Carlos Ruiz',41,'engineer','Spain','cruiz@example.org'),(3,'Diana Weber',35,'doctor','Germany','dweber@example.com'),
(4,'Ethan Price',67,'teacher','Canada','eprice@example.net'),(5,'Fiona Anderson',21,'student','Sweden','fiona@example.org'),(6,'George Mason',52,'lawyer','Canada','gmason@example.com'),
(7,'Hanna Koch',28,'student','Germany','hkoch@example.net'),(8,'Ivan Peterson',46,'engineer','Sweden','ivan.p@example.com'),(9,'Julia Braun',31,'nurse','Germany','jbraun@example.org'),(10,'Kevin Doyle',26,'student','Ireland','kdoyle@example.com');
INSERT INTO Flat_Bookings VALUES
(1,1,1,'confirmed','2023-01-01','2023-05-31',500),(2,4,2,'confirmed','2023-02-01','2023-12-31',1200),(3,5,6,'confirmed','2023-03-15','2024-03-14',6000),(4,1,5,'cancelled','2023-06-01','2023-08-31',450),
(5,9,3,'confirmed','2023-07-01','2024-06-30',1400),(6,1,7,'confirmed','2023-09-01','2024-05-31',550),(7,6,1,'cancelled','2023-10-01','2024-01-31',800),(8,4,2,'confirmed','2024-01-01','2024-06-30',1250),
(9,7,4,'pending','2024-04-01','2025-03-31',3000),(10,12,2,'pending','2024-07-01','2024-12-31',1500),(11,1,5,'pending','2024-08-01','2025-05-31',560),(12,8,3,'cancelled','2024-09-01','2025-08-31',5000),
(13,2,9,'confirmed','2024-10-01','2025-09-30',750),(14,9,2,'confirmed','2025-01-01','2025-06-30',1350),(15,4,9,'cancelled','2024-07-15','2024-09-30',1100);
