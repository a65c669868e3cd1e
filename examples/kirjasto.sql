-- An invented library of real books. Page counts, customers and loans are made up.
CREATE TABLE kirjailija (id INTEGER PRIMARY KEY, nimi TEXT, syntymävuosi INTEGER, maa TEXT);
CREATE TABLE kirja (id INTEGER PRIMARY KEY, nimi TEXT, julkaisuvuosi INTEGER, sivumäärä INTEGER, laji TEXT,
  kirjailija_id INTEGER REFERENCES kirjailija(id));
CREATE TABLE asiakas (id INTEGER PRIMARY KEY, nimi TEXT, kaupunki TEXT, ikä INTEGER);
CREATE TABLE laina (id INTEGER PRIMARY KEY, kirja_id INTEGER REFERENCES kirja(id),
  asiakas_id INTEGER REFERENCES asiakas(id), lainauspäivä DATE, palautuspäivä DATE);
INSERT INTO kirjailija VALUES (1,'Aleksis Kivi',1834,'Suomi'), (2,'Minna Canth',1844,'Suomi'),
  (3,'Mika Waltari',1908,'Suomi'), (4,'Väinö Linna',1920,'Suomi'), (5,'Tove Jansson',1914,'Suomi'),
  (6,'Astrid Lindgren',1907,'Ruotsi'), (7,'Fjodor Dostojevski',1821,'Venäjä'),
  (8,'Ernest Hemingway',1899,'Yhdysvallat'), (9,'Agatha Christie',1890,'Englanti'),
  (10,'Eino Leino',1878,'Suomi'), (11,'Selma Lagerlöf',1858,'Ruotsi');
INSERT INTO kirja VALUES (1,'Seitsemän veljestä',1870,380,'romaani',1), (2,'Nummisuutarit',1864,140,'näytelmä',1),
  (3,'Työmiehen vaimo',1885,120,'näytelmä',2), (4,'Sinuhe egyptiläinen',1945,780,'romaani',3),
  (5,'Komisario Palmun erehdys',1940,260,'dekkari',3), (6,'Tuntematon sotilas',1954,470,'romaani',4),
  (7,'Täällä Pohjantähden alla',1959,520,'romaani',4), (8,'Taikurin hattu',1948,150,'lastenkirja',5),
  (9,'Muumipappa ja meri',1965,210,'lastenkirja',5), (10,'Kesäkirja',1972,140,'romaani',5),
  (11,'Peppi Pitkätossu',1945,120,'lastenkirja',6), (12,'Veljeni, Leijonamieli',1973,230,'lastenkirja',6),
  (13,'Ronja, ryövärintytär',1981,240,'lastenkirja',6), (14,'Rikos ja rangaistus',1866,650,'romaani',7),
  (15,'Vanhus ja meri',1952,130,'romaani',8), (16,'Kenelle kellot soivat',1940,540,'romaani',8),
  (17,'Idän pikajunan arvoitus',1934,250,'dekkari',9), (18,'Anna Liisa',1895,NULL,'näytelmä',2);
INSERT INTO asiakas VALUES (1,'Aino Virtanen','Helsinki',34), (2,'Eero Mäkinen','Tampere',67),
  (3,'Helmi Korhonen','Espoo',11), (4,'Juho Nieminen','Helsinki',25), (5,'Sanna Laine','Tampere',42),
  (6,'Olli Heikkinen','Vantaa',34), (7,'Riitta Koskinen','Helsinki',73), (8,'Leo Salmi','Espoo',NULL);
INSERT INTO laina VALUES (1,6,1,'2023-10-02','2023-10-28'), (2,4,2,'2023-11-15','2023-12-20'),
  (3,8,3,'2023-12-01','2023-12-14'), (4,6,2,'2024-01-09','2024-02-01'), (5,11,3,'2024-01-20','2024-02-03'),
  (6,14,4,'2024-02-12','2024-03-25'), (7,17,1,'2024-03-04','2024-03-18'), (8,1,5,'2024-03-15','2024-04-10'),
  (9,9,3,'2024-03-27','2024-04-15'), (10,6,7,'2024-05-06','2024-05-30'), (11,15,1,'2024-06-11','2024-06-25'),
  (12,4,5,'2024-08-19',NULL), (13,12,3,'2024-09-02','2024-09-23'), (14,7,2,'2025-01-07',NULL),
  (15,17,7,'2025-01-21',NULL);
