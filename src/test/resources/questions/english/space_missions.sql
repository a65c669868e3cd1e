-- Invented rows.
CREATE TABLE agency (agcy_id INTEGER PRIMARY KEY, name TEXT, abbr TEXT, country TEXT, budget_mil INTEGER, est_year INTEGER);
CREATE TABLE mission (msn_id INTEGER PRIMARY KEY, name TEXT, destination TEXT, launch_yr INTEGER, duration_days INTEGER, cost_mil INTEGER, outcome TEXT, agcy_id INTEGER REFERENCES agency(agcy_id));
CREATE TABLE astronaut (astro_id INTEGER PRIMARY KEY, name TEXT, nationality TEXT, gender TEXT, birth_yr INTEGER, height_cm INTEGER, num_spacewalks INTEGER);
CREATE TABLE crew (msn_id INTEGER REFERENCES mission(msn_id), astro_id INTEGER REFERENCES astronaut(astro_id), role TEXT, PRIMARY KEY (msn_id, astro_id));
INSERT INTO agency VALUES
(1,'Federal Space Office','FSO','United States',21000,1959),(2,'Orbital Research Centre','ORC','France',3100,1964),(3,'Rising Sun Aerospace','RSA','Japan',2400,1981),
(4,'Deep Sky Institute','DSI','United States',5600,2002),(5,'Indus Space Bureau','ISB','India',1700,1972),(6,'Polar Launch Authority','PLA','Norway',180,2011),
(7,'Rhine Space Institute','RSI','Germany',1900,1990),(8,'Pacific Rocket Board','PRB','Japan',640,2016);
INSERT INTO mission VALUES
(1,'Pioneer Dawn','Moon',2009,12,950,'success',1),(2,'Red Horizon','Mars',2018,540,4200,'success',1),(3,'Aurora One','Moon',2015,9,610,'failure',2),
(4,'Morning Star','Venus',2012,410,780,'success',3),(5,'Aurora Two','Moon',2018,15,690,'success',2),(6,'Dust Runner','Mars',2021,320,2900,'failure',4),
(7,'Silver Crane','Moon',2021,21,540,'success',3),(8,'Giant Eye','Jupiter',2016,2100,3300,'success',1),(9,'Monsoon','Mars',2014,300,120,'success',5),
(10,'New Dawn','Moon',2023,30,1800,'success',1),(11,'Cloud Diver','Venus',2018,150,460,'failure',2),(12,'Crater Scout','Moon',2020,6,95,'failure',5);
INSERT INTO astronaut VALUES
(1,'Laura Hayes','United States','female',1971,170,7),(2,'Mark Dalton','United States','male',1965,183,4),(3,'Elise Moreau','France','female',1980,165,2),
(4,'Hiro Tanaka','Japan','male',1976,172,9),(5,'Anil Rao','India','male',1984,176,0),(6,'Greta Braun','Germany','female',1988,178,1),
(7,'James Porter','United States','male',1982,188,3),(8,'Aiko Endo','Japan','female',1991,158,0),(9,'Louis Petit','France','male',1968,180,5),(10,'Nora Fields','United States','female',1993,168,0);
INSERT INTO crew VALUES
(1,2,'commander'),(1,1,'pilot'),(2,1,'commander'),(2,4,'engineer'),(2,7,'pilot'),(3,9,'commander'),(3,3,'engineer'),(5,3,'commander'),(5,6,'scientist'),
(7,4,'commander'),(7,8,'scientist'),(10,1,'commander'),(10,7,'pilot'),(10,6,'engineer'),(10,8,'engineer');
