CREATE TABLE director (id INTEGER PRIMARY KEY, fullname TEXT, country TEXT, birthyear INTEGER, sex TEXT);
CREATE TABLE film (id INTEGER PRIMARY KEY, title TEXT, genre TEXT, language TEXT, releaseyear TEXT, runtime INTEGER, budget INTEGER, rating REAL, directorid INTEGER REFERENCES director(id));
CREATE TABLE cinema (id INTEGER PRIMARY KEY, name TEXT, district TEXT, seats INTEGER, openyear TEXT);
CREATE TABLE screening (id INTEGER PRIMARY KEY, filmid INTEGER REFERENCES film(id), cinemaid INTEGER REFERENCES cinema(id), showdate DATE, ticketprice REAL, attendance INTEGER);
CREATE TABLE award (id INTEGER PRIMARY KEY, awardname TEXT, year INTEGER, prizemoney INTEGER, filmid INTEGER REFERENCES film(id));
INSERT INTO director VALUES
(1,'Camille Roux','France',1971,'F'),(2,'Kenji Mori','Japan',1954,'M'),(3,'Giulia Conti','Italy',1983,'F'),(4,'Mark Ellis','United States',1966,'M'),
(5,'Aino Salmi','Finland',1990,'F'),(6,'Luc Bernard','France',1948,'M'),(7,'Diego Vega','Spain',1978,'M'),(8,'Yuki Sato','Japan',1987,'F'),
(9,'Paul Girard','France',1994,'M'),(10,'Nora Blake','United States',1975,'F');
INSERT INTO film VALUES
(1,'The Last Summer','drama','French','2021',118,4200000,7.9,1),(2,'Paper Lanterns','animation','Japanese','2022',94,9000000,8.6,2),
(3,'Night Train South','thriller','Italian','2023',107,3100000,7.1,3),(4,'Broken Compass','drama','English','2020',142,18000000,6.8,4),
(5,'Silent Lake','documentary','Finnish','2023',76,350000,8.1,5),(6,'A Table for Nine','comedy','French','2019',99,2700000,6.4,6),
(7,'The Night Market','drama','Japanese','2021',131,5200000,8.3,2),(8,'Red Dust','thriller','Spanish','2022',112,6100000,5.9,7),
(9,'Letters Home','drama','French','2023',124,3800000,7.6,1),(10,'Uncle Bruno','comedy','English','2022',88,1500000,7.3,3),
(11,'Salt and Stone','documentary','Japanese','2024',83,480000,7.7,8),(12,'The Glass House','comedy','English','2023',103,7400000,6.1,1),
(13,'After Midnight','horror','English','2024',91,2200000,5.4,4),(14,'Winter Birds','drama','Finnish','2020',109,1300000,7.4,5);
INSERT INTO cinema VALUES
(1,'Rex','Centre',620,'1936'),(2,'Orion','Old Town',210,'1928'),(3,'Lumiere','Centre',340,'1974'),(4,'Studio One','Harbour',85,'2011'),
(5,'Palace','Centre',780,'1998'),(6,'Astor','Old Town',150,'1956'),(7,'Dockside','Harbour',260,'2018'),(8,'Garden','West End',120,'2005');
INSERT INTO screening VALUES
(1,1,1,'2024-09-19',14,540),(2,2,5,'2024-09-19',16,760),(3,3,2,'2024-09-19',11,180),(4,5,4,'2024-09-20',8,82),
(5,2,1,'2024-09-20',15,605),(6,4,3,'2024-09-20',12,215),(7,7,2,'2024-09-21',12.5,204),(8,9,1,'2024-09-21',14,470),
(9,10,6,'2024-09-21',9,131),(10,2,3,'2024-09-21',13,330),(11,1,2,'2024-09-22',10,165),(12,8,7,'2024-09-22',10.5,98),
(13,11,4,'2024-09-23',7,61),(14,12,5,'2024-09-23',18,390),(15,5,1,'2024-09-24',12,410),(16,7,1,'2024-09-24',13.5,515),
(17,2,7,'2024-09-25',11.5,248),(18,13,6,'2024-09-25',9.5,74);
INSERT INTO award VALUES
(1,'Grand Prix',2022,50000,7),(2,'Audience Award',2022,10000,2),(3,'Best Screenplay',2022,8000,1),(4,'Grand Prix',2023,60000,2),
(5,'Audience Award',2023,12000,5),(6,'Best Music',2023,5000,2),(7,'Grand Prix',2024,75000,9),(8,'Best Documentary',2024,15000,5),(9,'Audience Award',2024,13000,10);
