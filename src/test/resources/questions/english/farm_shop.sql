CREATE TABLE farms (farm_id INTEGER PRIMARY KEY, farm_name TEXT, owner TEXT, county TEXT, hectares INTEGER);
CREATE TABLE Ref_Categories (cat_code TEXT PRIMARY KEY, cat_name TEXT, vat_pct REAL);
CREATE TABLE products (prod_id INTEGER PRIMARY KEY, prod_name TEXT, cat_code TEXT REFERENCES Ref_Categories(cat_code), farm_id INTEGER REFERENCES farms(farm_id), unit_price REAL, stock_qty INTEGER, organic_yn TEXT);
CREATE TABLE customers (cust_id INTEGER PRIMARY KEY, cust_name TEXT, town TEXT, phone TEXT, loyalty_pts INTEGER);
CREATE TABLE orders (order_id INTEGER PRIMARY KEY, cust_id INTEGER REFERENCES customers(cust_id), order_date DATE, status TEXT, pay_method TEXT, delivery_fee REAL);
CREATE TABLE order_items (order_id INTEGER REFERENCES orders(order_id), prod_id INTEGER REFERENCES products(prod_id), qty INTEGER, PRIMARY KEY (order_id, prod_id));
INSERT INTO farms VALUES
(1,'Willow Farm','Tom Archer','Devon',85),(2,'Sunny Acres','Meg Dawson','Kent',42),(3,'Hilltop Dairy','Will Harper','Devon',130),(4,'Oak Meadow','Sue Porter','Norfolk',210),
(5,'Bee Hollow','Ned Carver','Kent',6),(6,'Millbrook','Amy Fletcher','Suffolk',164),(7,'Foxglove Farm','Joe Tanner','Devon',28),(8,'Stonegate','Kate Mason','Norfolk',57);
INSERT INTO Ref_Categories VALUES
('VEG','Vegetables',10),('FRU','Fruit',10),('DAI','Dairy',12),('MEA','Meat',14),('BAK','Bakery',12),('PRE','Preserves',14),('DRI','Drinks',20),('FLO','Flowers',24);
INSERT INTO products VALUES
(1,'Carrots','VEG',1,1.8,140,'Y'),(2,'Potatoes','VEG',4,1.2,420,'N'),(3,'Apples','FRU',2,2.9,210,'Y'),(4,'Strawberries','FRU',2,6.5,0,'N'),
(5,'Milk','DAI',3,1.5,95,'Y'),(6,'Goat Cheese','DAI',7,11.4,18,'Y'),(7,'Blue Cheese','DAI',3,13.9,24,'N'),(8,'Lamb Chops','MEA',4,21.5,12,'N'),
(9,'Honey','PRE',5,8.7,56,'Y'),(10,'Rye Bread','BAK',6,4.2,33,'N'),(11,'Apple Juice','DRI',2,3.8,77,'Y'),(12,'Onions','VEG',1,1.4,165,'N'),
(13,'Tomatoes','VEG',2,4.6,48,'Y'),(14,'Sausages','MEA',1,9.3,0,'N'),(15,'Plum Jam','PRE',8,5.1,39,'N');
INSERT INTO customers VALUES
(1,'Alice Hunt','Exeter','555-0101',340),(2,'Ben Lloyd','Dover','555-0102',120),(3,'Cathy Ward','Exeter','555-0103',875),(4,'Dan Riley','Norwich','555-0104',45),
(5,'Erin Fox','Ipswich','555-0105',510),(6,'Fred Barnes','Exeter','555-0106',0),(7,'Gail Murray','Dover','555-0107',265),(8,'Hugh Grant','Norwich','555-0108',90),
(9,'Isla Burns','Exeter','555-0109',430),(10,'Jake Wells','Bath','555-0110',15);
INSERT INTO orders VALUES
(1,1,'2023-09-04','delivered','card',4.9),(2,3,'2023-10-17','delivered','cash',0),(3,2,'2023-12-19','cancelled','card',6.5),(4,3,'2024-01-08','delivered','card',3.5),
(5,5,'2024-02-23','delivered','invoice',8.9),(6,7,'2024-04-11','delivered','card',6),(7,1,'2024-05-02','delivered','cash',0),(8,3,'2024-05-20','cancelled','card',4.5),
(9,4,'2024-05-29','delivered','card',7.4),(10,9,'2024-06-14','pending','invoice',5.2),(11,3,'2024-07-01','pending','cash',2.5),(12,5,'2024-07-09','pending','card',9.8);
INSERT INTO order_items VALUES
(1,1,3),(1,5,6),(1,9,1),(2,2,20),(2,5,4),(3,8,2),(4,6,1),(4,10,2),(4,5,2),(4,3,5),(5,9,4),(5,11,12),(6,3,8),(6,7,1),(7,5,3),(7,4,2),
(8,14,3),(9,2,15),(9,1,4),(10,10,3),(10,9,2),(11,13,6),(12,5,5),(12,6,2);
