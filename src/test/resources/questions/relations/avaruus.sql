-- A model-written selection with approximate figures.
CREATE TABLE planeetta (
  id INTEGER PRIMARY KEY,
  nimi TEXT,
  tyyppi TEXT,
  halkaisija INTEGER,
  massa REAL,
  etäisyys_auringosta REAL,
  kiertoaika INTEGER,
  löytäjä_id INTEGER REFERENCES löytäjä(id)
);
INSERT INTO planeetta VALUES
  (1, 'Merkurius', 'kiviplaneetta', 4879, 0.055, 57.9, 88, NULL),
  (2, 'Venus', 'kiviplaneetta', 12104, 0.815, 108.2, 225, NULL),
  (3, 'Maa', 'kiviplaneetta', 12742, 1, 149.6, 365, NULL),
  (4, 'Mars', 'kiviplaneetta', 6779, 0.107, 227.9, 687, NULL),
  (5, 'Jupiter', 'kaasujättiläinen', 139820, 317.8, 778.5, 4333, NULL),
  (6, 'Saturnus', 'kaasujättiläinen', 116460, 95.2, 1432, 10759, NULL),
  (7, 'Uranus', 'jääjättiläinen', 50724, 14.5, 2867, 30687, 4),
  (8, 'Neptunus', 'jääjättiläinen', 49244, 17.1, 4515, 60190, 6);

CREATE TABLE löytäjä (
  id INTEGER PRIMARY KEY,
  nimi TEXT,
  kotimaa TEXT,
  syntymävuosi INTEGER
);
INSERT INTO löytäjä VALUES
  (1, 'Galilei', 'Italia', 1564),
  (2, 'Huygens', 'Alankomaat', 1629),
  (3, 'Cassini', 'Italia', 1625),
  (4, 'Herschel', 'Britannia', 1738),
  (5, 'Lassell', 'Britannia', 1799),
  (6, 'Galle', 'Saksa', 1812),
  (7, 'Hall', 'Yhdysvallat', 1829),
  (8, 'Barnard', 'Yhdysvallat', 1857),
  (9, 'Kuiper', 'Alankomaat', 1905),
  (10, 'Pickering', 'Yhdysvallat', 1858),
  (11, 'Perrine', 'Yhdysvallat', 1867);

CREATE TABLE kuu (
  id INTEGER PRIMARY KEY,
  nimi TEXT,
  halkaisija INTEGER,
  löytövuosi INTEGER,
  planeetta_id INTEGER REFERENCES planeetta(id),
  löytäjä_id INTEGER REFERENCES löytäjä(id)
);
INSERT INTO kuu VALUES
  (1, 'Kuu', 3475, NULL, 3, NULL),
  (2, 'Phobos', 22, 1877, 4, 7),
  (3, 'Deimos', 12, 1877, 4, 7),
  (4, 'Io', 3643, 1610, 5, 1),
  (5, 'Europa', 3122, 1610, 5, 1),
  (6, 'Ganymedes', 5268, 1610, 5, 1),
  (7, 'Kallisto', 4821, 1610, 5, 1),
  (8, 'Amalthea', 167, 1892, 5, 8),
  (9, 'Himalia', 140, 1904, 5, 11),
  (10, 'Titan', 5150, 1655, 6, 2),
  (11, 'Japetus', 1469, 1671, 6, 3),
  (12, 'Rhea', 1527, 1672, 6, 3),
  (13, 'Tethys', 1062, 1684, 6, 3),
  (14, 'Dione', 1123, 1684, 6, 3),
  (15, 'Mimas', 396, 1789, 6, 4),
  (16, 'Enceladus', 504, 1789, 6, 4),
  (17, 'Phoebe', 213, 1899, 6, 10),
  (18, 'Titania', 1577, 1787, 7, 4),
  (19, 'Oberon', 1523, 1787, 7, 4),
  (20, 'Ariel', 1158, 1851, 7, 5),
  (21, 'Umbriel', 1169, 1851, 7, 5),
  (22, 'Miranda', 472, 1948, 7, 9),
  (23, 'Triton', 2707, 1846, 8, 5),
  (24, 'Nereid', 357, 1949, 8, 9);

CREATE TABLE luotain (
  id INTEGER PRIMARY KEY,
  nimi TEXT,
  järjestö TEXT,
  laukaisuvuosi INTEGER,
  massa INTEGER,
  edeltäjä_id INTEGER REFERENCES luotain(id)
);
INSERT INTO luotain VALUES
  (1, 'Mariner 2', 'NASA', 1962, 203, NULL),
  (2, 'Mariner 4', 'NASA', 1964, 261, 1),
  (3, 'Mariner 10', 'NASA', 1973, 503, 2),
  (4, 'Pioneer 10', 'NASA', 1972, 258, NULL),
  (5, 'Pioneer 11', 'NASA', 1973, 259, 4),
  (6, 'Viking 1', 'NASA', 1975, 3530, NULL),
  (7, 'Voyager 1', 'NASA', 1977, 825, 5),
  (8, 'Voyager 2', 'NASA', 1977, 822, 5),
  (9, 'Magellan', 'NASA', 1989, 3445, NULL),
  (10, 'Galileo', 'NASA', 1989, 2560, 7),
  (11, 'Cassini', 'NASA', 1997, 5712, 8),
  (12, 'Huygens', 'ESA', 1997, 318, NULL),
  (13, 'Mars Express', 'ESA', 2003, 1120, NULL),
  (14, 'Messenger', 'NASA', 2004, 1108, 3),
  (15, 'Venus Express', 'ESA', 2005, 1270, 13),
  (16, 'Akatsuki', 'JAXA', 2010, 518, NULL),
  (17, 'Juno', 'NASA', 2011, 3625, 11),
  (18, 'Psyche', 'NASA', 2023, 2608, NULL);

CREATE TABLE luotain_planeetta (
  luotain_id INTEGER REFERENCES luotain(id),
  planeetta_id INTEGER REFERENCES planeetta(id),
  saapumisvuosi INTEGER,
  PRIMARY KEY (luotain_id, planeetta_id)
);
INSERT INTO luotain_planeetta VALUES
  (1, 2, 1962),
  (2, 4, 1965),
  (3, 1, 1974),
  (3, 2, 1974),
  (4, 5, 1973),
  (5, 5, 1974),
  (5, 6, 1979),
  (6, 4, 1976),
  (7, 5, 1979),
  (7, 6, 1980),
  (8, 5, 1979),
  (8, 6, 1981),
  (8, 7, 1986),
  (8, 8, 1989),
  (9, 2, 1990),
  (10, 2, 1990),
  (10, 5, 1995),
  (11, 2, 1998),
  (11, 5, 2000),
  (11, 6, 2004),
  (12, 6, 2004),
  (13, 4, 2003),
  (14, 1, 2011),
  (14, 2, 2006),
  (15, 2, 2006),
  (16, 2, 2015),
  (17, 5, 2016);
