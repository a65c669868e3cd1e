-- Invented rows.
CREATE TABLE enclosure (encl_id INTEGER PRIMARY KEY, encl_name TEXT, habitat TEXT, area_sqm INTEGER);
CREATE TABLE keeper (keeper_id INTEGER PRIMARY KEY, name TEXT, age INTEGER, salary INTEGER, yrs_experience INTEGER, hometown TEXT);
CREATE TABLE animal (animal_id INTEGER PRIMARY KEY, name TEXT, species TEXT, sex TEXT, age INTEGER, weight_kg REAL, origin_country TEXT, encl_id INTEGER REFERENCES enclosure(encl_id));
CREATE TABLE feeding (feeding_id INTEGER PRIMARY KEY, animal_id INTEGER REFERENCES animal(animal_id), keeper_id INTEGER REFERENCES keeper(keeper_id), food TEXT, qty_kg REAL, feed_date DATE);
INSERT INTO enclosure VALUES
(1,'Pride Rock','savanna',2400),(2,'Giant Plains','savanna',9000),(3,'Ice Bay','polar',650),(4,'Bear Valley','forest',3100),
(5,'Monkey Island','jungle',480),(6,'Tiger Valley','forest',2800),(7,'Sand Dunes','desert',1200),(8,'Pine Ridge','forest',1700);
INSERT INTO keeper VALUES
(1,'Emma Wilson',44,41000,20,'Bristol'),(2,'Jack Turner',29,31000,6,'Leeds'),(3,'Olivia Brown',57,39500,14,'Bristol'),(4,'Sam Johnson',23,26000,1,'York'),
(5,'Lucy Adams',36,43500,11,'Leeds'),(6,'Mark Evans',51,38000,27,'Bristol'),(7,'Kate Robinson',31,29500,3,'Oxford'),(8,'Ben Clark',40,33000,8,'Derby');
INSERT INTO animal VALUES
(1,'Rex','lion','male',9,195,'Kenya',1),(2,'Goldie','lion','female',7,130,'Tanzania',1),(3,'Tembo','elephant','male',24,5400,'Kenya',2),(4,'Rosie','elephant','female',38,3100,'India',2),
(5,'Pip','penguin','male',3,4.8,'Chile',3),(6,'Pearl','penguin','female',5,4.1,'Argentina',3),(7,'Waddle','penguin','male',1,3.2,'Chile',3),(8,'Bruno','bear','male',16,310,'Finland',4),
(9,'Honey','bear','female',12,175,'Canada',4),(10,'Coco','monkey','female',6,8.5,'Brazil',5),(11,'Raja','tiger','male',10,220,'India',6),(12,'Stripes','zebra','female',8,290,'Kenya',2),
(13,'Snowy','penguin','male',11,5.3,'Argentina',3),(14,'Leo','lion','male',2,85,'Kenya',1);
INSERT INTO feeding VALUES
(1,1,1,'meat',7,'2024-05-01'),(2,2,1,'meat',5,'2024-05-01'),(3,3,3,'hay',90,'2024-05-01'),(4,5,2,'fish',0.6,'2024-05-01'),(5,8,6,'fish',6,'2024-05-02'),
(6,8,6,'fruit',4,'2024-05-02'),(7,6,2,'fish',0.5,'2024-05-02'),(8,4,3,'hay',70,'2024-05-03'),(9,10,5,'fruit',0.8,'2024-05-03'),(10,11,1,'meat',8,'2024-05-03'),
(11,8,1,'fish',5,'2024-05-03'),(12,3,5,'fruit',15,'2024-05-03'),(13,5,2,'fish',0.7,'2024-05-04'),(14,9,1,'fish',4.5,'2024-05-04'),(15,12,4,'hay',9,'2024-05-05'),(16,8,6,'meat',3,'2024-05-05');
