-- An invented recipe collection: plural table names, with dots, a link table named with a genitive.
CREATE TABLE kokit (id SERIAL PRIMARY KEY, nimi VARCHAR(60) NOT NULL, kotikaupunki VARCHAR(40));
CREATE TABLE reseptit (id SERIAL PRIMARY KEY, nimi VARCHAR(60) NOT NULL, ruokalaji VARCHAR(20), valmistusaika_min INTEGER,
  annosmäärä INTEGER, julkaistu DATE, kokki_id INTEGER REFERENCES kokit(id));
CREATE TABLE raaka_aineet (id SERIAL PRIMARY KEY, nimi VARCHAR(40) NOT NULL, kilohinta DECIMAL(6,2), kalorit INTEGER);
CREATE TABLE reseptin_raaka_aineet (resepti_id INTEGER REFERENCES reseptit(id), raaka_aine_id INTEGER REFERENCES raaka_aineet(id),
  määrä_g INTEGER, PRIMARY KEY (resepti_id, raaka_aine_id));
CREATE TABLE arvostelut (id SERIAL PRIMARY KEY, resepti_id INTEGER REFERENCES reseptit(id), arvosana INTEGER, päiväys DATE);
INSERT INTO kokit VALUES (1,'Maija Kettunen','Kuopio'), (2,'Henri Lahti','Helsinki'), (3,'Outi Marjanen','Oulu'),
  (4,'Tomi Virta','Helsinki'), (5,'Sara Kokkonen','Jyväskylä'), (6,'Eino Halla','Kemi');
INSERT INTO reseptit VALUES (1,'Lohikeitto','pääruoka',40,4,'2021-02-10',1), (2,'Lihapullat','pääruoka',50,6,'2021-11-03',2),
  (3,'Pannukakku','jälkiruoka',45,8,'2022-03-22',1), (4,'Mustikkapiirakka','jälkiruoka',60,10,'2022-08-05',3),
  (5,'Sienisalaatti','alkuruoka',15,4,'2023-09-14',4), (6,'Perunamuusi','lisuke',30,4,'2023-01-27',2),
  (7,'Karjalanpaisti','pääruoka',180,6,'2023-12-18',1), (8,'Munakas','pääruoka',10,2,'2024-04-09',5);
INSERT INTO raaka_aineet VALUES (1,'lohi',24.90,200), (2,'peruna',1.20,75), (3,'kerma',5.50,340), (4,'jauheliha',11.50,220),
  (5,'sipuli',1.80,30), (6,'kananmuna',4.60,140), (7,'maito',1.10,46), (8,'vehnäjauho',0.95,350), (9,'mustikka',12.00,45),
  (10,'sieni',16.00,25), (11,'naudanliha',19.50,160), (12,'riisi',2.70,360), (13,'tomaatti',3.90,22);
INSERT INTO reseptin_raaka_aineet VALUES (1,1,400), (1,2,600), (1,3,200), (1,5,100), (2,4,600), (2,5,120), (2,6,60), (3,7,800),
  (3,8,260), (3,6,180), (4,9,400), (4,8,200), (5,10,300), (5,3,150), (5,5,80), (6,2,1000), (6,7,200), (7,11,900), (7,5,250), (8,6,240);
INSERT INTO arvostelut VALUES (1,1,5,'2022-01-08'), (2,1,4,'2023-03-12'), (3,1,5,'2024-02-20'), (4,2,3,'2022-05-30'),
  (5,2,4,'2024-06-11'), (6,3,4,'2023-02-21'), (7,4,5,'2023-08-09'), (8,4,5,'2024-08-02'), (9,5,2,'2023-10-01'),
  (10,7,4,'2024-01-06'), (11,7,3,'2024-12-27'), (12,1,3,'2025-01-15');
