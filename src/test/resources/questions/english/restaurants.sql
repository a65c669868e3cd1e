-- Invented rows.
CREATE TABLE restaurants (restaurantId INTEGER PRIMARY KEY, restaurantName TEXT, city TEXT, cuisine TEXT, seats INTEGER, rating REAL, openingYear INTEGER);
CREATE TABLE chefs (chefId INTEGER PRIMARY KEY, fullName TEXT, age INTEGER, homeCountry TEXT, salary INTEGER, yearsExperience INTEGER, restaurantId INTEGER REFERENCES restaurants(restaurantId));
CREATE TABLE dishes (dishId INTEGER PRIMARY KEY, dishName TEXT, category TEXT, price REAL, calories INTEGER, restaurantId INTEGER REFERENCES restaurants(restaurantId));
CREATE TABLE inspections (inspectionId INTEGER PRIMARY KEY, restaurantId INTEGER REFERENCES restaurants(restaurantId), inspectionYear INTEGER, inspectorName TEXT, score INTEGER, result TEXT);
INSERT INTO restaurants VALUES
(1,'Golden Spoon','London','French',60,4.6,1998),(2,'Olive Garden House','Dublin','Italian',85,4.1,2010),(3,'Lotus','London','Chinese',140,3.8,2005),
(4,'Little Napoli','Leeds','Italian',32,4.4,2018),(5,'Spice Route','London','Indian',72,4.8,2015),(6,'Harbour Grill','Bristol','French',110,3.5,1989),
(7,'Bamboo Garden','Dublin','Chinese',48,3.9,2021),(8,'Bella Luna','London','Italian',54,4.2,2012),(9,'Saffron','Leeds','Indian',26,3.2,2023);
INSERT INTO chefs VALUES
(1,'Claire Dubois',52,'France',68000,30,1),(2,'Marco Rossi',44,'Italy',54000,21,2),(3,'Wei Chen',61,'China',57000,28,3),(4,'Luca Conti',28,'Italy',35000,7,4),
(5,'Priya Nair',39,'India',72000,16,5),(6,'Hugo Martin',25,'France',31000,4,1),(7,'Sean Murphy',35,'Ireland',42000,12,2),(8,'Giulia Ferri',47,'Italy',59000,24,1),
(9,'Mei Wong',33,'China',39000,9,7),(10,'Paolo Greco',27,'Italy',29000,3,8),(11,'Alice Brown',56,'Ireland',48000,26,6);
INSERT INTO dishes VALUES
(1,'Onion Soup','starter',11,320,1),(2,'Roast Duck','main course',34,880,1),(3,'Lemon Tart','dessert',12.5,450,1),(4,'Mushroom Risotto','main course',19,690,2),
(5,'Tiramisu','dessert',8.5,520,2),(6,'Spring Rolls','starter',7,280,3),(7,'Lemon Chicken','main course',16.5,760,3),(8,'Pizza Margherita','main course',13,940,4),
(9,'Butter Chicken','main course',21,830,5),(10,'Lentil Soup','starter',6.5,210,5),(11,'Grilled Salmon','main course',28,560,6),(12,'Chocolate Cake','dessert',9.5,610,1),
(13,'Green Salad','starter',9,140,2),(14,'Chicken Noodles','main course',14,640,7),(15,'Mango Sorbet','dessert',5.5,170,7);
INSERT INTO inspections VALUES
(1,1,2022,'Helen Ward',94,'passed'),(2,1,2023,'Omar Khan',97,'passed'),(3,2,2022,'Helen Ward',81,'passed'),(4,3,2021,'Peter Shaw',52,'failed'),
(5,3,2022,'Helen Ward',58,'failed'),(6,3,2023,'Omar Khan',76,'passed'),(7,3,2024,'Helen Ward',84,'passed'),(8,4,2023,'Peter Shaw',89,'passed'),
(9,5,2024,'Omar Khan',99,'passed'),(10,6,2023,'Helen Ward',47,'failed'),(11,6,2024,'Peter Shaw',72,'passed'),(12,7,2023,'Helen Ward',55,'failed');
