CREATE TABLE Ref_Account_Types (account_type_code TEXT PRIMARY KEY, account_type_description TEXT, monthly_fee REAL);
CREATE TABLE Branches (branch_id INTEGER PRIMARY KEY, branch_name TEXT, city TEXT, num_of_employees INTEGER, year_opened INTEGER);
CREATE TABLE Customers (customer_id INTEGER PRIMARY KEY, customer_name TEXT, customer_age INTEGER, occupation TEXT, annual_income INTEGER, credit_score INTEGER, email_address TEXT, branch_id INTEGER REFERENCES Branches(branch_id));
CREATE TABLE Accounts (account_no TEXT PRIMARY KEY, customer_id INTEGER REFERENCES Customers(customer_id), account_type_code TEXT REFERENCES Ref_Account_Types(account_type_code), currency TEXT, balance REAL, date_opened DATE);
CREATE TABLE Loans (loan_id INTEGER PRIMARY KEY, customer_id INTEGER REFERENCES Customers(customer_id), loan_purpose TEXT, loan_amount INTEGER, interest_rate REAL, loan_status TEXT);
CREATE TABLE Transactions (txn_id INTEGER PRIMARY KEY, account_no TEXT REFERENCES Accounts(account_no), txn_type TEXT, txn_amt REAL, txn_date DATE);
INSERT INTO Ref_Account_Types VALUES
('CHK','Checking',3),('SAV','Savings',1),('BUS','Business',12),('STU','Student',0),('INV','Investment',8),('PEN','Pension',2),('JNT','Joint',4.5),('PRE','Premium',20);
INSERT INTO Branches VALUES
(1,'Market Square','London',34,1962),(2,'Riverside','London',18,1995),(3,'Castle Hill','Edinburgh',22,1978),(4,'Northgate','Manchester',41,1984),
(5,'Harbour View','Dublin',12,2009),(6,'Kings Road','London',9,2017),(7,'Old Mill','Manchester',15,2002),(8,'University','Dublin',6,2021);
INSERT INTO Customers VALUES
(1,'Anna Clarke',34,'teacher',41000,710,'anna.clarke@example.com',1),(2,'Brian Scott',58,'lawyer',128000,805,'bscott@example.org',1),
(3,'Carol Hughes',22,'student',9000,590,'carol.h@example.net',8),(4,'David Reed',45,'engineer',76000,760,'dreed@example.com',4),
(5,'Eva Novak',39,'nurse',37000,655,'eva.novak@example.org',3),(6,'Frank Moore',71,'farmer',29000,690,'fmoore@example.com',5),
(7,'Gina Patel',29,'engineer',64000,735,'gina@example.net',2),(8,'Henry Ford',52,'teacher',47000,620,'henry.f@example.com',1),
(9,'Iris Young',19,'student',6500,560,'iris.y@example.org',7),(10,'James Bell',63,'engineer',92000,820,'jbell@example.com',4),
(11,'Karen Smith',48,'lawyer',135000,780,'ksmith@example.net',6),(12,'Liam Smith',26,'nurse',33000,640,'liam@example.com',3),
(13,'Mona Diaz',41,'engineer',81000,700,'mdiaz@example.org',1);
INSERT INTO Accounts VALUES
('A100',1,'CHK','EUR',2400,'2015-04-12'),('A101',1,'SAV','EUR',15800,'2018-09-03'),('A102',2,'CHK','GBP',9100,'2004-01-20'),
('A103',2,'INV','USD',142000,'2012-06-15'),('A104',2,'SAV','GBP',56000,'2020-11-30'),('A105',3,'STU','EUR',320,'2022-08-22'),
('A106',4,'CHK','GBP',-450,'2010-03-08'),('A107',5,'SAV','EUR',7300,'2020-02-14'),('A108',6,'PEN','EUR',88000,'1998-10-05'),
('A109',7,'CHK','EUR',5200,'2020-07-19'),('A110',8,'CHK','GBP',-1200,'2008-12-01'),('A111',10,'INV','USD',97000,'2016-05-27'),
('A112',10,'CHK','EUR',11400,'2001-09-17'),('A113',11,'BUS','GBP',163000,'2019-03-25'),('A114',9,'STU','EUR',85,'2024-01-09'),('A115',13,'SAV','EUR',21500,'2023-06-06');
INSERT INTO Loans VALUES
(1,1,'home',180000,3.4,'active'),(2,1,'car',14000,6.1,'paid'),(3,3,'education',9000,1.9,'active'),(4,4,'home',260000,2.8,'active'),
(5,4,'car',32000,5.5,'active'),(6,4,'renovation',25000,4.7,'paid'),(7,8,'car',19000,8.9,'overdue'),(8,11,'home',420000,3.1,'active'),
(9,5,'renovation',12000,7.2,'overdue'),(10,7,'car',22000,5.9,'active'),(11,12,'education',7500,2.2,'paid');
INSERT INTO Transactions VALUES
(1,'A100','deposit',2800,'2023-11-01'),(2,'A100','withdrawal',200,'2023-11-18'),(3,'A102','payment',1450,'2023-12-05'),(4,'A103','deposit',25000,'2023-12-20'),
(5,'A100','payment',890,'2024-01-04'),(6,'A105','withdrawal',40,'2024-01-15'),(7,'A106','payment',1320,'2024-02-02'),(8,'A113','deposit',18000,'2024-02-21'),
(9,'A109','deposit',3900,'2024-03-01'),(10,'A100','payment',65,'2024-03-12'),(11,'A110','withdrawal',600,'2024-03-28'),(12,'A113','payment',7200,'2024-04-10'),
(13,'A108','withdrawal',1500,'2024-05-06'),(14,'A102','payment',310,'2024-05-23'),(15,'A112','deposit',5400,'2024-06-03');
