-- Invented rows.
CREATE TABLE Play (Play_ID INTEGER PRIMARY KEY, Title TEXT, Playwright TEXT, Genre TEXT, Duration_Minutes INTEGER, Year_Written INTEGER);
CREATE TABLE Actor (Actor_ID INTEGER PRIMARY KEY, Name TEXT, Nationality TEXT, Age INTEGER, Monthly_Salary INTEGER);
CREATE TABLE Theatre (Theatre_ID INTEGER PRIMARY KEY, Name TEXT, City TEXT, Num_of_Seats INTEGER);
CREATE TABLE Performance (Performance_ID INTEGER PRIMARY KEY, Play_ID INTEGER REFERENCES Play(Play_ID), Theatre_ID INTEGER REFERENCES Theatre(Theatre_ID), Year INTEGER, Attendance INTEGER, Ticket_Price REAL);
CREATE TABLE Actor_in_Play (Actor_ID INTEGER REFERENCES Actor(Actor_ID), Play_ID INTEGER REFERENCES Play(Play_ID), Role TEXT, PRIMARY KEY (Actor_ID, Play_ID));
INSERT INTO Play VALUES
(1,'Winter Garden','Nora Blake','drama',150,1987),(2,'The Last Night','Oscar Lind','tragedy',185,1924),(3,'Paper Crown','Nora Blake','comedy',95,2004),
(4,'Night Train','Peter Walsh','musical',140,2015),(5,'Two Uncles','Ruth Adler','comedy',110,1962),(6,'Salt and Iron','Oscar Lind','drama',165,1931),
(7,'Borrowed Hat','Nora Blake','comedy',80,1999),(8,'Silver River','Simon Gray','musical',130,2019),(9,'Empty Chair','Ruth Adler','drama',120,1970),(10,'Wrong Door','Tessa Hill','comedy',105,2011);
INSERT INTO Actor VALUES
(1,'Alice Morgan','Ireland',34,3900),(2,'Bruno Keller','Germany',58,5200),(3,'Clara Berg','Sweden',27,2900),(4,'Daniel Frost','Ireland',45,6100),
(5,'Elsa Holm','Sweden',63,4700),(6,'Felix Martin','France',22,2600),(7,'Grace Nolan','Ireland',51,4400),(8,'Hugo Ricci','Italy',39,3500),(9,'Ida Lang','Germany',41,2400),(10,'Jack Doyle','Ireland',31,3100);
INSERT INTO Theatre VALUES
(1,'Lantern','London',620),(2,'Old Forge','Dublin',280),(3,'Royal Arch','London',1100),(4,'Blue Room','Stockholm',150),(5,'Harbour Stage','Dublin',450),(6,'Orion','Berlin',800),(7,'Attic','London',90),(8,'Meridian','Paris',530);
INSERT INTO Performance VALUES
(1,1,1,2021,540,38),(2,1,2,2022,260,29),(3,1,1,2023,600,42),(4,2,3,2021,870,55),(5,3,1,2022,410,35),(6,4,3,2023,1050,72),(7,4,6,2023,760,64),(8,5,5,2022,330,24),
(9,3,4,2023,140,19),(10,6,1,2023,380,40),(11,1,5,2023,420,31),(12,8,6,2022,690,78),(13,5,2,2021,210,22),(14,4,1,2022,615,60),(15,10,4,2023,95,17);
INSERT INTO Actor_in_Play VALUES
(1,1,'Gardener'),(1,3,'Queen'),(1,4,'Singer'),(1,6,'Widow'),(2,2,'General'),(2,1,'Father'),(3,3,'Maid'),(3,5,'Niece'),(4,2,'Judge'),(4,4,'Conductor'),(4,5,'Uncle'),(5,6,'Mother'),(6,4,'Thief'),(7,4,'Doctor'),(7,9,'Teacher'),(8,8,'Captain');
