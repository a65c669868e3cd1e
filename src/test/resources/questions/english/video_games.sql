-- Invented rows.
CREATE TABLE Studio (Studio_ID INTEGER PRIMARY KEY, Studio_Name TEXT, Country TEXT, Founded_Year INTEGER, Num_Employees INTEGER);
CREATE TABLE Platform (Platform_ID INTEGER PRIMARY KEY, Platform_Name TEXT, Manufacturer TEXT, Storage_GB INTEGER);
CREATE TABLE Game (Game_ID INTEGER PRIMARY KEY, Title TEXT, Genre TEXT, Release_Year INTEGER, Price REAL, Units_Sold INTEGER, Studio_ID INTEGER REFERENCES Studio(Studio_ID), Platform_ID INTEGER REFERENCES Platform(Platform_ID));
CREATE TABLE Player (Player_ID INTEGER PRIMARY KEY, Player_Name TEXT, Nickname TEXT, Age INTEGER, Nationality TEXT);
CREATE TABLE Game_Player (Game_ID INTEGER REFERENCES Game(Game_ID), Player_ID INTEGER REFERENCES Player(Player_ID), Hours_Played INTEGER, PRIMARY KEY (Game_ID, Player_ID));
INSERT INTO Studio VALUES
(1,'Red Fox','Japan',1994,420),(2,'Northlight','Sweden',2008,85),(3,'Pixel Forge','Canada',2001,230),(4,'Blue Lantern','Japan',2014,38),
(5,'Iron Owl','Poland',1998,610),(6,'Tiny Whale','Sweden',2019,12),(7,'Paper Moon','Japan',1987,150),(8,'Maple Byte','Canada',2004,64);
INSERT INTO Platform VALUES
(1,'Nova','Orion',825),(2,'Nova Mini','Orion',256),(3,'GameCore','Vertex',1000),(4,'Pocket Star','Hikari',32),
(5,'Titan','Vertex',2000),(6,'Wave','Hikari',64),(7,'Nova Pro','Orion',1500),(8,'Deckard','Lumen',512);
INSERT INTO Game VALUES
(1,'Dragon Road','adventure',2018,49.9,820000,1,1),(2,'Turbo Coast','racing',2020,39.9,455000,1,3),(3,'Frozen Crown','strategy',2019,29.9,210000,2,3),
(4,'Box Logic','puzzle',2021,4.9,1300000,4,4),(5,'Last Dragon','adventure',2021,59.9,2400000,5,1),(6,'Goal Rush','sports',2020,69.9,960000,3,5),
(7,'Silent Harbor','adventure',2015,19.9,74000,2,1),(8,'Empire of Sand','strategy',2022,44.9,380000,5,3),(9,'Night Rally','racing',2021,34.9,125000,3,1),
(10,'Color Drop','puzzle',2016,9.9,540000,1,4),(11,'Sky Temple','adventure',2023,54.9,690000,1,2),(12,'Ice League','sports',2021,24.9,48000,3,1),(13,'Forest Tale','adventure',2012,14.9,305000,7,6);
INSERT INTO Player VALUES
(1,'Emma Lind','Frost',24,'Sweden'),(2,'Kenji Mori','Ronin',31,'Japan'),(3,'Lukas Weber','Blitz',17,'Germany'),(4,'Sara Holm','Pixie',38,'Sweden'),(5,'Tom Baker','Badger',45,'Canada'),
(6,'Nina Vogel','Raven',22,'Germany'),(7,'Paul Richter','Tank',29,'Germany'),(8,'Yuki Sato','Comet',19,'Japan'),(9,'Maria Lopez','Luna',27,'Spain'),(10,'Jonas Klein','Ghost',34,'Germany');
INSERT INTO Game_Player VALUES
(1,1,120),(5,1,64),(3,1,18),(1,2,210),(2,2,35),(5,3,340),(6,3,95),(4,4,52),(5,4,12),(8,6,160),(5,6,77),(2,6,9),(4,6,41),(6,7,280),(1,8,58),(9,8,23),(4,9,130);
