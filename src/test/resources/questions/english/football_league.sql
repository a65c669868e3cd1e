-- Invented rows.
CREATE TABLE stadium (Stadium_ID INTEGER PRIMARY KEY, Name TEXT, Capacity INTEGER, Opening_Year INTEGER);
CREATE TABLE club (Club_ID INTEGER PRIMARY KEY, Club_Name TEXT, City TEXT, Manager TEXT, Year_Founded INTEGER, Num_of_Titles INTEGER);
CREATE TABLE player (Player_ID INTEGER PRIMARY KEY, Name TEXT, Country TEXT, Position TEXT, Age INTEGER, Height_cm INTEGER, Goals INTEGER, Salary INTEGER, Club_ID INTEGER REFERENCES club(Club_ID));
CREATE TABLE matches (Match_ID INTEGER PRIMARY KEY, Match_Date DATE, Stadium_ID INTEGER REFERENCES stadium(Stadium_ID), Home_Club_ID INTEGER REFERENCES club(Club_ID), Away_Club_ID INTEGER REFERENCES club(Club_ID), Home_Goals INTEGER, Away_Goals INTEGER, Attendance INTEGER, Referee TEXT);
INSERT INTO stadium VALUES
(1,'Mill Park',24000,1931),(2,'Harbour Arena',41000,2006),(3,'Castle Ground',12500,1908),(4,'Queens Park',18000,1974),(5,'Valley Road',9000,1955),(6,'Crown Arena',52000,2015),(7,'Meadow Lane',6500,1989),(8,'Forge Field',15000,2001);
INSERT INTO club VALUES
(1,'Northside United','Leeds','Alan Frost',1899,7),(2,'Harbour Rovers','Bristol','Carl Dean',1921,11),(3,'Castle Athletic','York','Ian Marsh',1884,3),(4,'Mill Town','Leeds','Owen Price',1950,0),
(5,'Valley United','Derby','Pete Lowe',1967,1),(6,'Crown Rangers','Leeds','Roy Sharp',1905,5),(7,'Meadow Stars','Bristol','Sam Ward',2002,0),(8,'Forge Wanderers','Sheffield','Ted Nash',1988,2);
INSERT INTO player VALUES
(1,'Tom Baker','England','goalkeeper',34,196,0,210000,1),(2,'Rafael Lima','Brazil','forward',24,178,21,480000,1),(3,'Erik Holm','Sweden','defender',29,190,2,190000,1),(4,'Diego Mora','Spain','midfielder',27,172,8,350000,2),
(5,'Bruno Alves','Brazil','midfielder',31,175,11,520000,2),(6,'Jack Wilson','England','forward',19,183,6,70000,2),(7,'Luis Vidal','Spain','defender',22,186,1,120000,2),(8,'Harry Dixon','England','defender',36,188,3,160000,3),
(9,'Nils Larsson','Sweden','forward',26,192,15,300000,3),(10,'Will Mason','England','midfielder',21,170,4,85000,4),(11,'Marc Petit','France','goalkeeper',30,199,0,175000,5),(12,'Caio Rocha','Brazil','defender',25,184,5,230000,6),
(13,'Joe Turner','England','midfielder',18,176,7,45000,6),(14,'Hugo Simon','France','midfielder',33,181,9,260000,5);
INSERT INTO matches VALUES
(1,'2023-08-12',1,1,2,2,1,21500,'Mark Ellis'),(2,'2023-08-26',2,2,3,3,0,33000,'Nina Cole'),(3,'2023-09-09',3,3,1,1,1,11800,'Mark Ellis'),(4,'2023-10-07',1,4,5,0,2,7400,'Greg Hunt'),
(5,'2023-11-04',2,2,1,1,4,39500,'Mark Ellis'),(6,'2023-12-02',6,6,2,2,2,36000,'Nina Cole'),(7,'2024-01-20',1,1,6,5,0,23000,'Greg Hunt'),(8,'2024-02-17',5,5,7,1,0,5200,'Lisa Webb'),
(9,'2024-03-09',1,1,3,0,1,19000,'Mark Ellis'),(10,'2024-04-06',2,2,4,2,0,28000,'Nina Cole'),(11,'2024-04-27',6,6,5,3,1,30500,'Mark Ellis'),(12,'2024-05-11',1,1,7,4,2,16000,'Greg Hunt');
