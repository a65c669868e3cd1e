CREATE TABLE developer (dev_id INTEGER PRIMARY KEY, full_name TEXT, job_title TEXT, office TEXT, salary INTEGER, hire_date DATE, yrs_experience INTEGER, manager_id INTEGER REFERENCES developer(dev_id));
CREATE TABLE project (proj_id INTEGER PRIMARY KEY, proj_name TEXT, prog_language TEXT, license TEXT, start_year INTEGER, budget INTEGER, lines_of_code INTEGER);
CREATE TABLE project_member (proj_id INTEGER REFERENCES project(proj_id), dev_id INTEGER REFERENCES developer(dev_id), hours_per_week INTEGER, PRIMARY KEY (proj_id, dev_id));
CREATE TABLE issue (issue_no INTEGER PRIMARY KEY, title TEXT, issue_type TEXT, priority TEXT, status TEXT, created_at DATE, est_hours INTEGER, proj_id INTEGER REFERENCES project(proj_id), assignee_id INTEGER REFERENCES developer(dev_id));
INSERT INTO developer VALUES
(1,'Grace Holt','director','London',9800,'2012-03-01',24,NULL),(2,'Ivan Petrov','team lead','Berlin',7600,'2015-08-17',16,1),
(3,'Mei Chen','team lead','Helsinki',7900,'2017-01-09',13,1),(4,'Sam Okafor','backend developer','London',6100,'2019-05-20',9,2),
(5,'Lena Fischer','frontend developer','Berlin',5400,'2021-02-15',5,2),(6,'Arjun Mehta','backend developer','Berlin',8100,'2018-10-01',19,2),
(7,'Sara Lind','tester','Stockholm',4500,'2021-09-06',7,3),(8,'Tomas Silva','frontend developer','Helsinki',4900,'2022-04-11',3,3),
(9,'Nora Quinn','backend developer','Helsinki',5800,'2020-11-23',8,3),(10,'Omar Aziz','tester','Berlin',4100,'2023-06-05',2,2),
(11,'Pia Berg','designer','Stockholm',5200,'2021-12-01',11,1),(12,'Ryan Cole','backend developer','Berlin',3700,'2024-01-15',1,2);
INSERT INTO project VALUES
(1,'Atlas','Java','Apache',2016,850000,412000),(2,'Beacon','Python','MIT',2019,320000,68000),(3,'Comet','Rust','MIT',2022,540000,45000),
(4,'Data Hub','Python','Apache',2020,610000,127000),(5,'Echo','TypeScript','MIT',2021,180000,83000),(6,'Falcon','Java','proprietary',2014,1200000,356000),
(7,'Data Lens','Python','GPL',2023,95000,12000),(8,'Harbor','Go','MIT',2024,240000,7500);
INSERT INTO project_member VALUES
(1,2,15),(1,4,30),(1,6,10),(1,10,20),(1,5,8),(2,3,10),(2,9,25),(3,6,28),(3,2,12),(4,9,12),(4,3,20),(4,7,18),(5,5,30),(5,8,35),(5,11,16),
(6,4,9),(6,6,4),(6,7,14),(7,3,6),(8,12,37),(2,6,3);
INSERT INTO issue VALUES
(1,'Login fails after timeout','bug','high','closed','2023-02-14',8,1,4),(2,'Add dark mode','feature','low','open','2023-04-03',24,5,5),
(3,'Memory leak in cache','bug','critical','closed','2023-05-22',16,1,6),(4,'Export to CSV','feature','medium','closed','2023-07-10',12,4,9),
(5,'Update install guide','documentation','low','open','2023-09-01',3,2,9),(6,'Crash on empty input','bug','critical','open','2023-11-27',6,3,6),
(7,'Slow search results','bug','medium','in progress','2024-01-08',20,1,4),(8,'Add login with passkeys','feature','high','open','2024-01-30',60,1,2),
(9,'Broken layout on mobile','bug','medium','closed','2024-02-19',5,5,8),(10,'Wrong totals in report','bug','high','open','2024-03-12',10,6,4),
(11,'Add audit log','feature','medium','in progress','2024-04-04',40,6,6),(12,'Describe the API','documentation','medium','open','2024-04-25',14,4,3),
(13,'Flaky upload test','bug','low','open','2024-05-16',4,1,10),(14,'Duplicate rows after import','bug','high','open','2024-06-07',9,4,9),
(15,'Keyboard shortcuts','feature','low','closed','2024-06-28',18,5,5),(16,'Timeout in nightly job','bug','medium','open','2024-07-15',7,1,4);
