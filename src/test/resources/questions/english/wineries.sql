-- Invented rows.
CREATE TABLE region (regionId INTEGER PRIMARY KEY, regionName TEXT, country TEXT, areaHectares INTEGER, annualRainfall INTEGER);
CREATE TABLE producer (producerId INTEGER PRIMARY KEY, producerName TEXT, owner TEXT, foundedYear INTEGER, numEmployees INTEGER, regionId INTEGER REFERENCES region(regionId));
CREATE TABLE wine (wineId INTEGER PRIMARY KEY, wineName TEXT, color TEXT, grape TEXT, vintage INTEGER, price REAL, score INTEGER, alcoholPct REAL, producerId INTEGER REFERENCES producer(producerId));
INSERT INTO region VALUES
(1,'Bordeaux','France',111000,930),(2,'Alsace','France',15500,600),(3,'Tuscany','Italy',58000,820),(4,'Rioja','Spain',66000,420),(5,'Mosel','Germany',8700,760),(6,'Piedmont','Italy',44000,980),(7,'Loire','France',52000,690),(8,'Douro','Portugal',41000,640);
INSERT INTO producer VALUES
(1,'Stone Gate','Marie Blanc',1855,64,1),(2,'Silver Hill','Paul Roche',1962,22,1),(3,'Stork Valley','Anne Keller',1921,15,2),(4,'Cypress Estate','Luca Neri',1890,85,3),(5,'Red Earth','Elena Soto',1978,48,4),
(6,'Slate Hill','Karl Vogt',1812,12,5),(7,'Misty Ridge','Luca Neri',2004,9,6),(8,'Three Towers','Jean Morel',2011,30,1),(9,'Sunfield','Rosa Conti',1995,18,3),(10,'Iron Bridge','Pablo Vega',2018,6,4);
INSERT INTO wine VALUES
(1,'Grand Reserve','red','Merlot',2015,89,95,14,1),(2,'Morning Mist','white','Sauvignon Blanc',2021,24,88,12.5,1),(3,'Old Oak','red','Merlot',2018,42,91,13.5,1),(4,'Summer Blush','rose','Merlot',2022,13,83,12,1),
(5,'Velvet Night','red','Cabernet Sauvignon',2016,55,92,14.2,2),(6,'Golden Bell','white','Riesling',2020,27,90,12.8,3),(7,'Spring Song','white','Pinot Gris',2022,19,86,13,3),(8,'Noble Reserve','red','Sangiovese',2013,120,94,14.5,4),
(9,'Country Road','red','Sangiovese',2020,16,85,13.2,4),(10,'Pale Moon','white','Chardonnay',2021,21,84,12.6,4),(11,'Black Bull','red','Tempranillo',2018,30,89,14.8,5),(12,'Wild Berry','rose','Tempranillo',2023,9.5,82,11.5,5),
(13,'River Bend','white','Riesling',2019,48,97,8.5,6),(14,'Autumn Fog','red','Nebbiolo',2017,74,93,14.4,7),(15,'Little Oak','red','Merlot',2021,11,80,13.1,8),(16,'Blue Slate','white','Riesling',2021,22,87,10,6);
