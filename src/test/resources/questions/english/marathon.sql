-- Invented rows.
CREATE TABLE club (club_id INTEGER PRIMARY KEY, club_name TEXT, coach TEXT, founded_yr INTEGER);
CREATE TABLE runner (runner_id INTEGER PRIMARY KEY, full_name TEXT, gender TEXT, country TEXT, age INTEGER, weight_kg REAL, club_id INTEGER REFERENCES club(club_id));
CREATE TABLE race (race_id INTEGER PRIMARY KEY, race_name TEXT, host_city TEXT, yr INTEGER, dist_km REAL, entry_fee INTEGER);
CREATE TABLE result (race_id INTEGER REFERENCES race(race_id), runner_id INTEGER REFERENCES runner(runner_id), finish_pos INTEGER, time_minutes REAL, prize_amt INTEGER, PRIMARY KEY (race_id, runner_id));
INSERT INTO club VALUES
(1,'Highland Striders','Tom Barker',1972),(2,'Swift Feet','Maria Lopez',1995),(3,'Valley Harriers','Ken Sato',1948),(4,'Dawn Patrol','Lisa Grant',2010),(5,'Iron Legs','Tom Barker',2003),(6,'Coast Harriers','Paul Dean',1986),(7,'North Wind','Sara Vik',2016),(8,'Red Foxes','Ann Webb',1964);
INSERT INTO runner VALUES
(1,'Abel Kiprop','male','Kenya',28,56,1),(2,'Beth Wanjiru','female','Kenya',31,47,1),(3,'Chen Mori','male','Japan',35,59.5,3),(4,'Dina Bekele','female','Ethiopia',24,45,2),
(5,'Erik Dahl','male','Norway',42,71,4),(6,'Fumi Ito','female','Japan',27,49,3),(7,'Gideon Tanui','male','Kenya',21,54,2),(8,'Helen Aalto','female','Finland',46,58,1),
(9,'Isak Girma','male','Ethiopia',33,57,5),(10,'Jane Chebet','female','Kenya',38,51,1),(11,'Kai Salo','male','Finland',29,74,6),(12,'Lucy Berg','female','Norway',36,61,2);
INSERT INTO race VALUES
(1,'Spring City Marathon','Berlin',2022,42.2,120),(2,'Lakeside Half','Helsinki',2022,21.1,55),(3,'Midnight Marathon','Oslo',2023,42.2,95),(4,'Bridge Run','Berlin',2023,10,30),
(5,'Harbour Marathon','Tokyo',2023,42.2,160),(6,'Forest Ultra','Helsinki',2024,60,110),(7,'Old Town Half','Berlin',2024,21.1,65),(8,'Autumn Classic','Paris',2023,30,80),(9,'Park Dash','Rome',2024,5,20);
INSERT INTO result VALUES
(1,1,1,127.5,20000),(1,9,2,129,10000),(1,3,3,133.2,5000),(1,2,4,143,1500),(1,5,5,168,0),(2,4,1,68.4,3000),(2,8,2,88,1000),(3,9,1,131,8000),(3,1,2,132.6,4000),(3,10,3,149,2000),
(4,7,1,28.1,1200),(4,1,2,28.9,600),(4,6,3,33,300),(5,7,1,126.3,30000),(5,3,2,130.4,12000),(5,2,3,141.7,6000),(5,6,4,147,0),(6,5,1,275,2500),(7,1,1,61.2,3500),(7,4,2,67.5,1800);
