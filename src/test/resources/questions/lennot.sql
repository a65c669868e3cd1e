-- Invented flights. Two foreign keys of lento lead to lentoasema.
CREATE TABLE lentoasema (id INTEGER PRIMARY KEY, nimi TEXT, kaupunki TEXT, maa TEXT, kiitoteiden_määrä INTEGER);
CREATE TABLE yhtiö (id INTEGER PRIMARY KEY, nimi TEXT, kotimaa TEXT, perustamisvuosi INTEGER);
CREATE TABLE lento (id INTEGER PRIMARY KEY, nimi TEXT, yhtiö_id INTEGER REFERENCES yhtiö(id),
  lähtöasema_id INTEGER REFERENCES lentoasema(id), kohdeasema_id INTEGER REFERENCES lentoasema(id),
  lähtöpäivä DATE, kesto INTEGER, hinta REAL);
INSERT INTO lentoasema VALUES (1,'Helsinki-Vantaa','Helsinki','Suomi',3), (2,'Oulunsalo','Oulu','Suomi',1),
  (3,'Pirkkala','Tampere','Suomi',1), (4,'Arlanda','Tukholma','Ruotsi',3), (5,'Kastrup','Kööpenhamina','Tanska',3),
  (6,'Heathrow','Lontoo','Englanti',2), (7,'Fiumicino','Rooma','Italia',4), (8,'Schiphol','Amsterdam','Alankomaat',6),
  (9,'Landvetter','Göteborg','Ruotsi',1);
INSERT INTO yhtiö VALUES (1,'Sinisiipi','Suomi',1952), (2,'Kurki','Suomi',1994), (3,'Viikinki','Ruotsi',1968),
  (4,'Albatrossi','Englanti',1981), (5,'Tuulispää','Tanska',2008), (6,'Pääsky','Viro',2019),
  (7,'Vesuvius','Italia',1994), (8,'Pohjan Tähti','Norja',NULL);
INSERT INTO lento VALUES (1,'SI101',1,1,2,'2025-05-30',65,89.0), (2,'SI102',1,2,1,'2025-05-31',65,95.0),
  (3,'SI210',1,1,6,'2025-06-02',190,249.0), (4,'SI330',1,1,7,'2025-06-15',205,319.0),
  (5,'KU11',2,3,4,'2025-06-02',60,59.0), (6,'KU12',2,4,3,'2025-06-09',55,59.0), (7,'KU25',2,1,4,'2025-06-20',60,79.5),
  (8,'VK400',3,4,1,'2025-07-01',58,110.0), (9,'VK520',3,4,6,'2025-07-04',160,175.0),
  (10,'AL7',4,6,1,'2025-07-12',175,229.0), (11,'AL9',4,6,7,'2025-07-18',150,139.0),
  (12,'TU61',5,5,1,'2025-08-03',95,125.0), (13,'TU64',5,1,5,'2025-08-10',100,NULL),
  (14,'VE800',7,7,8,'2025-08-22',155,199.0), (15,'SI440',1,1,8,'2025-09-05',152,209.0);
