-- Invented rows.
CREATE TABLE writers (writerId INTEGER PRIMARY KEY, firstName TEXT, lastName TEXT, nationality TEXT, birthYear INTEGER, gender TEXT);
CREATE TABLE publishers (publisherId INTEGER PRIMARY KEY, publisherName TEXT, headquarters TEXT, foundedYear INTEGER);
CREATE TABLE books (bookId INTEGER PRIMARY KEY, title TEXT, genre TEXT, numPages INTEGER, price REAL, pubYear INTEGER, writerId INTEGER REFERENCES writers(writerId), publisherId INTEGER REFERENCES publishers(publisherId));
CREATE TABLE sales (saleId INTEGER PRIMARY KEY, bookId INTEGER REFERENCES books(bookId), storeName TEXT, saleYear INTEGER, copiesSold INTEGER);
INSERT INTO writers VALUES
(1,'Alice','Morgan','British',1961,'female'),(2,'Tom','Baker','American',1975,'male'),(3,'Claire','Dupont','French',1983,'female'),(4,'Erik','Lind','Swedish',1948,'male'),
(5,'Nora','Hill','American',1992,'female'),(6,'Peter','Stone','British',1955,'male'),(7,'Grace','Miller','American',1969,'female'),(8,'Hugo','Martin','French',1988,'male'),(9,'Ruth','Carter','American',1979,'female');
INSERT INTO publishers VALUES
(1,'Lantern Press','London',1921),(2,'Bluebird','New York',1968),(3,'Oak House','London',1999),(4,'Seaside Books','Boston',2008),
(5,'Northlight','Stockholm',1887),(6,'Paper Moon','Paris',1974),(7,'Inkwell','New York',2015),(8,'Foxglove Press','London',2019);
INSERT INTO books VALUES
(1,'The Silent River','crime',384,24.9,2015,1,1),(2,'Winter Garden','romance',296,18.5,2018,1,1),(3,'Night Shift','crime',412,27,2020,2,2),(4,'Small Hours','poetry',88,15,2020,3,6),
(5,'The Iron Crown','fantasy',720,32,2012,4,5),(6,'River of Stars','fantasy',655,29.5,2021,5,2),(7,'Cold Harbour','crime',340,22,2022,1,3),(8,'Kings and Castles','history',540,45,2009,6,1),
(9,'Last Letter','romance',250,12.9,2020,7,4),(10,'Dead End','crime',310,19.9,2017,4,5),(11,'Salt','poetry',64,16,2023,3,6),(12,'Midnight Train','crime',368,25.5,2023,2,2),(13,'Glass Tower','fantasy',480,28,2019,1,1);
INSERT INTO sales VALUES
(1,1,'Book Corner',2022,1200),(2,1,'Readmore',2023,800),(3,1,'City Books',2023,450),(4,1,'Readmore',2024,300),(5,3,'Readmore',2022,2600),(6,3,'Book Corner',2024,1900),
(7,5,'City Books',2022,700),(8,6,'Readmore',2023,5200),(9,7,'Book Corner',2023,950),(10,7,'Readmore',2024,1100),(11,7,'City Books',2024,400),(12,4,'Page One',2022,90),
(13,9,'Readmore',2022,1500),(14,9,'Page One',2023,620),(15,12,'Book Corner',2024,3100),(16,2,'Book Corner',2023,540);
