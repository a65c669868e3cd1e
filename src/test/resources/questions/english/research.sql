CREATE TABLE Inst (instID INTEGER PRIMARY KEY, name TEXT, country TEXT, founded INTEGER, num_students INTEGER);
CREATE TABLE Authors (authID INTEGER PRIMARY KEY, fname TEXT, lname TEXT, position TEXT, age INTEGER, h_index INTEGER, instID INTEGER REFERENCES Inst(instID));
CREATE TABLE Journals (journalID INTEGER PRIMARY KEY, name TEXT, publisher TEXT, impact_factor REAL);
CREATE TABLE Papers (paperID INTEGER PRIMARY KEY, title TEXT, field TEXT, pub_year INTEGER, num_pages INTEGER, citations INTEGER, journalID INTEGER REFERENCES Journals(journalID));
CREATE TABLE Authorship (authID INTEGER REFERENCES Authors(authID), paperID INTEGER REFERENCES Papers(paperID), authOrder INTEGER, PRIMARY KEY (authID, paperID));
INSERT INTO Inst VALUES
(1,'Lakeside University','Canada',1878,31000),(2,'Rhine Institute of Technology','Germany',1825,24000),(3,'Kanto University','Japan',1920,42000),
(4,'Northfield College','United States',1764,8500),(5,'Aurora University','Finland',1966,14000),(6,'Pacific Institute','United States',1951,5200),
(7,'Saxony University','Germany',1502,28000),(8,'Redwood University','United States',1989,19000);
INSERT INTO Authors VALUES
(1,'Helen','Park','professor',56,48,1),(2,'Stefan','Braun','professor',63,61,2),(3,'Akira','Tanaka','lecturer',41,19,3),
(4,'Maya','Cohen','postdoc',32,11,4),(5,'Olli','Niemi','student',27,3,5),(6,'Ruth','Adams','professor',49,37,6),
(7,'Felix','Bauer','postdoc',35,14,2),(8,'Nina','Shah','lecturer',44,26,1),(9,'Peter','Stone','student',25,1,8),
(10,'Greta','Vogel','professor',52,66,7),(11,'Simon','Blake','postdoc',30,8,2),(12,'Hana','Ito','professor',67,33,3);
INSERT INTO Journals VALUES
(1,'Physics Frontiers','Meridian',6.8),(2,'Cell Notes','Oakleaf',11.2),(3,'Journal of Algorithms and Data','Meridian',3.4),(4,'Applied Chemistry Letters','Westbrook',4.9),
(5,'Journal of Pure Mathematics','Oakleaf',1.7),(6,'Medical Evidence','Meridian',15.6),(7,'Ecology Today','Greenway',2.8),(8,'Economic Papers','Westbrook',2.1);
INSERT INTO Papers VALUES
(1,'Quantum Dots at Low Temperature','physics',2016,12,340,1),(2,'Gene Networks in Yeast','biology',2018,18,512,2),
(3,'Learning Sparse Graphs','computer science',2020,24,128,3),(4,'Catalysts for Clean Water','chemistry',2019,9,87,4),
(5,'A Note on Prime Gaps','mathematics',2015,5,14,5),(6,'Neural Networks for Diagnosis','medicine',2021,15,760,6),
(7,'Quantum Error Correction Revisited','physics',2021,31,205,1),(8,'Fast Sorting on Small Devices','computer science',2022,11,36,3),
(9,'Protein Folding Pathways','biology',2020,22,295,2),(10,'Deep Learning of Weather','computer science',2021,14,163,3),
(11,'Bird Migration and Light','biology',2023,16,0,7),(12,'Magnetic Thin Films','physics',2019,8,59,1),
(13,'Parsing with Little Memory','computer science',2023,27,7,3),(14,'Sleep and Blood Pressure','medicine',2017,10,431,6);
INSERT INTO Authorship VALUES
(2,1,1),(7,1,2),(1,2,1),(8,2,2),(3,3,1),(4,3,2),(10,4,1),(12,5,1),(6,6,1),(4,6,2),(1,6,3),(3,6,4),(7,7,1),(2,7,2),
(5,8,1),(3,8,2),(8,9,1),(10,9,2),(1,9,3),(4,10,1),(8,11,1),(2,12,1),(3,13,1),(6,14,1),(3,10,2);
