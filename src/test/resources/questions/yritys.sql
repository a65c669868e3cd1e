-- An invented company: plural table names without dots, a self-reference and a link table with its own data.
CREATE TABLE osastot (osasto_nro INTEGER PRIMARY KEY, osaston_nimi VARCHAR(40), sijainti VARCHAR(40), vuosibudjetti INTEGER);
CREATE TABLE tyontekijat (tt_nro INTEGER PRIMARY KEY, etunimi VARCHAR(30), sukunimi VARCHAR(30), tehtava VARCHAR(40), kk_palkka INTEGER,
  aloituspvm DATE, osasto_nro INTEGER REFERENCES osastot(osasto_nro), esimies_nro INTEGER REFERENCES tyontekijat(tt_nro));
CREATE TABLE projektit (projekti_nro INTEGER PRIMARY KEY, projektin_nimi VARCHAR(40), tila VARCHAR(20), budjetti INTEGER, alkupvm DATE,
  osasto_nro INTEGER REFERENCES osastot(osasto_nro));
CREATE TABLE osallistumiset (tt_nro INTEGER REFERENCES tyontekijat(tt_nro), projekti_nro INTEGER REFERENCES projektit(projekti_nro),
  tunnit INTEGER, PRIMARY KEY (tt_nro, projekti_nro));
INSERT INTO osastot VALUES (10,'Hallinto','Helsinki',450000), (20,'Tuotekehitys','Espoo',1200000), (30,'Myynti','Helsinki',680000),
  (40,'Markkinointi','Tampere',390000), (50,'Asiakaspalvelu','Jyväskylä',260000), (60,'Logistiikka','Vantaa',150000);
INSERT INTO tyontekijat VALUES (1,'Kirsi','Nieminen','toimitusjohtaja',9800,'2008-02-01',10,NULL), (2,'Jukka','Lehtonen','kehityspäällikkö',7200,'2011-09-12',20,1),
  (3,'Maria','Koskela','myyntipäällikkö',6800,'2014-04-01',30,1), (4,'Henri','Salmi','ohjelmoija',5100,'2017-08-14',20,2),
  (5,'Anni','Turunen','ohjelmoija',5400,'2019-01-07',20,2), (6,'Pasi','Mattila','testaaja',4100,'2021-03-15',20,2),
  (7,'Jenni','Laakso','myyjä',3900,'2020-06-01',30,3), (8,'Tero','Hakala','myyjä',3600,'2023-10-02',30,3),
  (9,'Suvi','Kärkkäinen','graafikko',3750,'2021-11-22',40,3), (10,'Raimo','Lindroos','kirjanpitäjä',4300,'2009-05-18',10,1),
  (11,'Emilia','Niemelä','asiakasneuvoja',2900,'2024-02-05',50,3), (12,'Oskari','Vainio','ohjelmoija',4100,'2024-08-19',20,2);
INSERT INTO projektit VALUES (1,'Verkkokauppa','käynnissä',240000,'2024-01-15',20), (2,'Mobiilisovellus','käynnissä',180000,'2024-09-02',20),
  (3,'Brändiuudistus','valmis',65000,'2022-03-01',40), (4,'Vientihanke','keskeytetty',120000,'2023-05-08',30),
  (5,'Tietovarasto','valmis',310000,'2021-10-04',20), (6,'Syysmessut','valmis',28000,'2023-08-14',30), (7,'Intranet','suunnitteilla',45000,'2025-06-02',10);
INSERT INTO osallistumiset VALUES (2,1,120),(4,1,640),(5,1,410),(6,1,220),(9,1,85),(5,2,380),(12,2,450),(6,2,140),(9,3,520),(3,3,60),
  (3,4,210),(7,4,330),(4,5,900),(5,5,760),(10,5,45),(7,6,110),(8,6,95);
