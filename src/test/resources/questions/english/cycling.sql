CREATE TABLE teams (teamId INTEGER PRIMARY KEY, teamName TEXT, country TEXT, bikeBrand TEXT, budgetMillions REAL, foundedYear INTEGER);
CREATE TABLE riders (riderId INTEGER PRIMARY KEY, riderName TEXT, nationality TEXT, age INTEGER, height INTEGER, weight INTEGER, specialty TEXT, teamId INTEGER REFERENCES teams(teamId));
CREATE TABLE races (raceId INTEGER PRIMARY KEY, raceName TEXT, hostCountry TEXT, raceDate DATE, distanceKm INTEGER, terrain TEXT, prizeMoney INTEGER);
CREATE TABLE results (raceId INTEGER REFERENCES races(raceId), riderId INTEGER REFERENCES riders(riderId), finishPos INTEGER, points INTEGER, timeMinutes INTEGER, PRIMARY KEY (raceId, riderId));
INSERT INTO teams VALUES
(1,'Alpine Velo','France','Look',28.5,1997),(2,'Rosso Corsa','Italy','Bianchi',19,1984),(3,'Flanders Wheels','Belgium','Ridley',33,2003),
(4,'Orange Wave','Netherlands','Giant',41.5,2012),(5,'Sierra Pro','Spain','Orbea',16,1980),(6,'Nordic Spokes','Denmark','Giant',12.5,2019),
(7,'Breton Cycling','France','Giant',9,2008),(8,'Lombardy Racing','Italy','Bianchi',22,2015);
INSERT INTO riders VALUES
(1,'Julien Moreau','France',28,176,62,'climber',1),(2,'Marco Bellini','Italy',33,183,76,'sprinter',2),(3,'Wout Peeters','Belgium',26,189,79,'sprinter',3),
(4,'Daan Visser','Netherlands',24,185,71,'time trialist',4),(5,'Carlos Ruiz','Spain',36,171,58,'climber',5),(6,'Mads Holm','Denmark',22,180,67,'all-rounder',6),
(7,'Remi Laurent','France',31,178,73,'sprinter',1),(8,'Luca Ferrari','Italy',21,174,60,'climber',8),(9,'Tom Claes','Belgium',34,192,83,'time trialist',3),
(10,'Mateo Gomez','Colombia',25,167,56,'climber',4),(11,'Yann Le Goff','France',38,181,70,'all-rounder',7),(12,'Hugo Petit','France',23,173,61,'climber',4),
(13,'Jens Maes','Belgium',29,186,77,'sprinter',4),(14,'Paolo Greco','Italy',27,179,68,'climber',1);
INSERT INTO races VALUES
(1,'Tour of the Alps','France','2023-07-12',182,'mountain',90000),(2,'Coastal Classic','Italy','2023-03-18',294,'flat',60000),
(3,'Cobble Classic','Belgium','2023-04-02',257,'hilly',75000),(4,'Giro del Lago','Italy','2023-10-07',238,'hilly',48000),
(5,'Pyrenees Challenge','Spain','2024-08-25',164,'mountain',55000),(6,'Windmill Race','Netherlands','2024-04-14',205,'flat',32000),
(7,'Tour of Provence','France','2024-02-11',171,'hilly',27000),(8,'Dolomite Trophy','Italy','2024-05-21',149,'mountain',82000),
(9,'Baltic Grand Prix','Denmark','2025-06-08',196,'hilly',18000);
INSERT INTO results VALUES
(1,1,1,100,301),(1,10,2,70,303),(1,5,3,50,306),(1,12,7,15,314),(2,2,1,80,388),(2,3,2,60,389),(2,7,5,25,391),
(3,3,1,90,362),(3,9,2,65,364),(3,1,9,8,375),(4,1,1,75,347),(4,8,2,55,349),(4,10,4,30,352),(5,10,1,85,268),(5,5,2,60,270),(5,1,3,45,273),
(6,13,1,50,276),(6,3,3,28,277),(6,4,6,12,279),(7,1,1,40,249),(7,7,4,18,252),(8,10,1,95,257),(8,8,3,48,261),(8,12,5,26,265),(1,8,11,4,322);
