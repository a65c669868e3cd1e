CREATE TABLE departments (department_id INTEGER PRIMARY KEY, department_name TEXT, floor INTEGER, num_of_beds INTEGER);
CREATE TABLE doctors (doctor_id INTEGER PRIMARY KEY, doctor_name TEXT, nationality TEXT, age INTEGER, salary INTEGER, hire_year INTEGER, department_id INTEGER REFERENCES departments(department_id));
CREATE TABLE patients (patient_id INTEGER PRIMARY KEY, fname TEXT, lname TEXT, gender TEXT, dob DATE, city TEXT, height_cm INTEGER, weight_kg REAL, blood_type TEXT);
CREATE TABLE visits (visit_id INTEGER PRIMARY KEY, patient_id INTEGER REFERENCES patients(patient_id), doctor_id INTEGER REFERENCES doctors(doctor_id), visit_date DATE, diagnosis TEXT, duration_min INTEGER, fee REAL);
CREATE TABLE prescriptions (prescription_id INTEGER PRIMARY KEY, visit_id INTEGER REFERENCES visits(visit_id), drug_name TEXT, dose_mg INTEGER, qty INTEGER);
INSERT INTO departments VALUES
(1,'Cardiology',3,24),(2,'Neurology',4,18),(3,'Pediatrics',1,30),(4,'Surgery',2,42),
(5,'Dermatology',1,6),(6,'Psychiatry',5,20),(7,'Oncology',3,27),(8,'Emergency',1,15);
INSERT INTO doctors VALUES
(1,'Alice Morgan','British',58,9800,1999,1),(2,'Pierre Duval','French',45,8700,2010,1),
(3,'Hanna Berg','Swedish',39,7400,2016,2),(4,'Thomas Keller','German',62,9100,2003,4),
(5,'Maria Lopez','Spanish',34,6100,2020,3),(6,'John Carter','British',51,10400,2008,4),
(7,'Claire Martin','French',29,5600,2023,5),(8,'Erik Lund','Swedish',47,7900,2012,6),
(9,'Sarah Mills','British',42,8200,2015,4),(10,'Jonas Weber','German',36,5300,2019,7),
(11,'Laura Grant','British',55,6900,2021,8);
INSERT INTO patients VALUES
(1,'Emma','Wilson','female','1985-03-12','London',168,64.5,'A'),(2,'Oliver','Brown','male','1952-11-02','Leeds',179,92,'O'),
(3,'Sophie','Taylor','female','2001-07-25','London',172,58,'B'),(4,'Jack','Davies','male','1978-01-30','Bristol',191,88,'A'),
(5,'Grace','Evans','female','1946-05-17','Oxford',157,71,'AB'),(6,'Harry','Johnson','male','1993-09-08','London',183,104,'O'),
(7,'Lily','Walker','female','2014-12-01','Leeds',139,33,'A'),(8,'George','Wright','male','1967-04-21','Bristol',175,81,'B'),
(9,'Mia','Robinson','female','1985-10-14','London',164,69,'O'),(10,'Noah','Hall','male','2005-02-19','York',186,74,'A'),
(11,'Ella','Green','female','1971-08-03','Leeds',170,83,'A'),(12,'Leo','Baker','male','1989-06-27','London',177,78.5,'O');
INSERT INTO visits VALUES
(1,2,1,'2022-02-14','hypertension',30,120),(2,1,3,'2022-04-05','migraine',45,150),(3,7,5,'2022-06-20','asthma',20,60),
(4,4,4,'2022-09-11','fracture',90,420),(5,2,1,'2022-11-28','hypertension',25,95),(6,5,2,'2023-01-16','hypertension',35,130),
(7,3,7,'2023-03-07','eczema',15,70),(8,1,3,'2023-03-22','migraine',40,140),(9,6,6,'2023-05-09','fracture',75,480),
(10,8,1,'2023-08-18','diabetes',50,160),(11,2,2,'2023-10-02','diabetes',32,110),(12,7,5,'2023-12-12','influenza',10,45),
(13,9,8,'2024-01-23','insomnia',60,180),(14,5,1,'2024-02-06','hypertension',28,105),(15,2,6,'2024-04-15','back pain',55,260),
(16,1,11,'2024-05-30','influenza',12,55),(17,11,3,'2024-07-04','migraine',38,145),(18,8,1,'2024-09-19','hypertension',22,90);
INSERT INTO prescriptions VALUES
(1,1,'Ramipril',5,100),(2,2,'Ibuprofen',400,30),(3,2,'Sumatriptan',50,12),(4,3,'Salbutamol',2,60),(5,4,'Ibuprofen',600,50),
(6,5,'Ramipril',10,98),(7,6,'Aspirin',100,90),(8,8,'Sumatriptan',100,18),(9,9,'Ibuprofen',800,40),(10,10,'Metformin',1000,120),
(11,11,'Metformin',500,200),(12,13,'Melatonin',3,28),(13,15,'Ibuprofen',400,20),(14,18,'Ramipril',5,56);
