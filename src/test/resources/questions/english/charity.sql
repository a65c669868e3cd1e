-- Invented rows.
CREATE TABLE donors (donor_id INTEGER PRIMARY KEY, donor_name TEXT, donor_type TEXT, country TEXT, email TEXT);
CREATE TABLE projects (proj_id INTEGER PRIMARY KEY, proj_name TEXT, proj_desc TEXT, category TEXT, country TEXT, budget INTEGER, start_yr INTEGER);
CREATE TABLE donations (donation_id INTEGER PRIMARY KEY, donor_id INTEGER REFERENCES donors(donor_id), proj_id INTEGER REFERENCES projects(proj_id), amt INTEGER, donation_date DATE, pay_method TEXT);
CREATE TABLE volunteers (vol_id INTEGER PRIMARY KEY, vol_name TEXT, age INTEGER, gender TEXT, city TEXT, phone_no TEXT);
CREATE TABLE project_volunteers (proj_id INTEGER REFERENCES projects(proj_id), vol_id INTEGER REFERENCES volunteers(vol_id), role TEXT, hrs_worked INTEGER, PRIMARY KEY (proj_id, vol_id));
INSERT INTO donors VALUES
(1,'Alice Brown','individual','Finland','alice@example.com'),(2,'Nordic Timber','company','Sweden','timber@example.org'),(3,'Bright Future Fund','foundation','Germany','bright@example.net'),(4,'Peter Lang','individual','Germany','plang@example.com'),
(5,'Blue Ferry','company','Finland','ferry@example.org'),(6,'Sara Quinn','individual','Norway','sara@example.net'),(7,'Oak Tree Fund','foundation','Finland','oak@example.com'),(8,'Mike Adams','individual','Finland','mike@example.org'),(9,'Polar Foods','company','Norway','polar@example.net'),(10,'Nora West','individual','Sweden','nora@example.com');
INSERT INTO projects VALUES
(1,'Clean Wells','Safe water for villages','health','Kenya',80000,2018),(2,'Open Books','Libraries for children','education','Nepal',35000,2020),(3,'Green Belt','Planting trees on dry land','environment','Kenya',52000,2021),(4,'Mobile Clinic','Doctors for remote villages','health','India',140000,2016),
(5,'School Meals','Daily lunch for children','education','Kenya',61000,2019),(6,'River Watch','Testing water quality','environment','Peru',18000,2023),(7,'Safe Birth','Training of midwives','health','Nepal',47000,2022),(8,'Clear Sight','Glasses for the elderly','health','Peru',12000,2024);
INSERT INTO donations VALUES
(1,1,1,50,'2023-01-15','card'),(2,1,2,120,'2023-03-02','card'),(3,2,3,9000,'2023-04-21','bank transfer'),(4,3,4,15000,'2023-05-30','bank transfer'),(5,4,1,200,'2023-07-11','cash'),(6,5,1,4000,'2023-09-05','bank transfer'),
(7,1,5,75,'2023-11-24','card'),(8,6,2,300,'2023-12-18','card'),(9,2,4,8500,'2024-01-09','bank transfer'),(10,7,5,6000,'2024-02-14','cheque'),(11,4,2,40,'2024-03-03','card'),(12,1,1,25,'2024-03-27','cash'),
(13,5,6,2500,'2024-04-16','card'),(14,8,1,100,'2024-05-08','card'),(15,5,3,1200,'2024-06-01','card');
INSERT INTO volunteers VALUES
(1,'Emma Ross',24,'female','Helsinki','555-0101'),(2,'Noah King',41,'male','Tampere','555-0102'),(3,'Olivia Park',67,'female','Helsinki','555-0103'),(4,'Lucas Gray',19,'male','Turku','555-0104'),(5,'Mia Fox',35,'female','Oulu','555-0105'),
(6,'Adam Shaw',58,'male','Helsinki','555-0106'),(7,'Zoe Lane',30,'female','Tampere','555-0107'),(8,'Ryan Cook',27,'male','Helsinki','555-0108'),(9,'Lily Hart',46,'female','Turku','555-0109');
INSERT INTO project_volunteers VALUES
(1,1,'driver',40),(2,1,'teacher',65),(5,1,'cook',20),(1,2,'coordinator',210),(4,3,'nurse',150),(5,3,'cook',35),(5,4,'driver',15),(2,5,'teacher',90),(5,6,'driver',55),(3,6,'coordinator',120),(4,7,'driver',30);
