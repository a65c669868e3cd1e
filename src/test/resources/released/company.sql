-- An invented company with English names. Its Finnish words are in company.vocabulary.
CREATE TABLE departments (id INTEGER PRIMARY KEY, name TEXT, city TEXT);
CREATE TABLE employees (id INTEGER PRIMARY KEY, first_name TEXT, last_name TEXT, title TEXT, salary INTEGER,
  hired_on DATE, department_id INTEGER REFERENCES departments(id), manager_id INTEGER REFERENCES employees(id));
CREATE TABLE projects (id INTEGER PRIMARY KEY, name TEXT, budget INTEGER, status TEXT, started_on DATE);
CREATE TABLE assignments (employee_id INTEGER REFERENCES employees(id), project_id INTEGER REFERENCES projects(id),
  hours INTEGER, PRIMARY KEY (employee_id, project_id));
INSERT INTO departments VALUES (1,'Management','Helsinki'), (2,'Sales','Helsinki'), (3,'Engineering','Oulu'),
  (4,'Marketing','Tampere'), (5,'Finance','Helsinki'), (6,'Support','Jyväskylä'), (7,'Legal','Espoo'),
  (8,'Logistics','Tampere');
INSERT INTO employees VALUES (1,'Kaisa','Lehtonen','ceo',9200,'2010-03-01',1,NULL),
  (2,'Mikko','Rantanen','director',6800,'2012-08-15',3,1), (3,'Laura','Niemi','director',6400,'2014-01-07',2,1),
  (4,'Antti','Salo','developer',5100,'2017-05-02',3,2), (5,'Emilia','Koski','developer',5100,'2019-09-16',3,2),
  (6,'Pekka','Hämäläinen','developer',4600,'2021-02-01',3,2), (7,'Noora','Aalto','designer',4300,'2021-11-08',4,3),
  (8,'Ville','Järvinen','salesperson',3900,'2018-04-03',2,3), (9,'Tiina','Mattila','salesperson',4100,'2020-06-15',2,3),
  (10,'Jari','Kinnunen','accountant',4400,'2015-10-12',5,1), (11,'Anna','Turunen','advisor',3100,'2022-03-14',6,2),
  (12,'Mikko','Saarinen','advisor',3100,'2023-08-21',6,11), (13,'Sofia','Lindholm','designer',4800,'2023-01-09',3,2),
  (14,'Tuomas','Ahonen','trainee',NULL,'2024-05-06',4,7);
INSERT INTO projects VALUES (1,'Aurora',250000,'active','2023-02-01'), (2,'Majakka',80000,'finished','2021-04-12'),
  (3,'Kompassi',120000,'active','2024-01-15'), (4,'Sampo',400000,'active','2022-09-01'),
  (5,'Revontuli',45000,'finished','2020-11-02'), (6,'Ankkuri',80000,'planned',NULL),
  (7,'Otava',30000,'cancelled','2023-06-05'), (8,'Uusi Aamu',150000,'planned',NULL);
INSERT INTO assignments VALUES (2,1,60), (4,1,320), (5,1,280), (13,1,140), (4,2,200), (8,2,50), (7,3,180),
  (9,3,90), (14,3,NULL), (4,4,150), (5,4,210), (6,4,400), (2,4,80), (10,4,30), (3,5,70), (8,5,120), (11,7,40);
