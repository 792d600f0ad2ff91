-- A synthetic database of schema 1, with most of its catalogue left out. Never edit it.
CREATE TABLE ramsgate_schema (version INTEGER PRIMARY KEY);
INSERT INTO ramsgate_schema VALUES(1);
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
INSERT INTO settings VALUES('pseudonym key','00');
CREATE TABLE batches (
  number INTEGER PRIMARY KEY, imported TEXT NOT NULL, subscriber TEXT NOT NULL, since TEXT, until TEXT,
  withdrawn TEXT NOT NULL
);
INSERT INTO batches VALUES(0,'2026-12-18 20:39:28','',NULL,NULL,'');
INSERT INTO batches VALUES(1,'2026-12-18 20:39:28','',NULL,NULL,'');
INSERT INTO batches VALUES(2,'2026-12-18 20:39:29','',NULL,NULL,'');
CREATE TABLE sources (
  number INTEGER PRIMARY KEY, batch INTEGER NOT NULL, plant_table TEXT NOT NULL, file TEXT NOT NULL,
  sha256 TEXT NOT NULL, added INTEGER, updated INTEGER, unchanged INTEGER, rejected INTEGER, duplicates INTEGER,
  skipped INTEGER
);
INSERT INTO sources VALUES(1,0,'types','built-in types.csv','ab703bcddea6c2568f8e97e2741f53e6ff116d52eddcd282494c65afe3be6841',7,0,0,0,0,0);
INSERT INTO sources VALUES(2,0,'data_sheets','built-in data_sheets.csv','70c060afe2f088e0ca3b83ccaa0fa4a386437025521f4051cf2171af3353a1f6',122,0,0,0,0,0);
INSERT INTO sources VALUES(3,0,'pick_lists','built-in pick_lists.csv','3fdf3ad6becf246f7ddb87499c8d80b7823c2deeacfd7b3dbdd48bc2ed708c34',338,0,0,0,0,0);
INSERT INTO sources VALUES(4,0,'rules','built-in rules.csv','5f145c551be0f2ab973fdc79b0cdd218daf46c18352bbf4732ecafce931e035b',36,0,0,0,0,0);
INSERT INTO sources VALUES(5,1,'equipment','./equipment.csv','8bddcd02fb7728e8e96ca2619ea63b82c89f81834214df0943ccf9b3848e9758',1,0,0,0,0,0);
INSERT INTO sources VALUES(6,1,'periods','./periods.csv','21d15b1c375cafd4fcda4d512bd4b7a8a6369881bce55530ba7dd6bf33fcdf41',1,0,0,0,0,0);
INSERT INTO sources VALUES(7,1,'items','./items.csv','80e2b532ce8026f6dd215586f367ff31cb4ed92c3d273ba521ff678cad85c2d1',1,0,0,0,0,0);
INSERT INTO sources VALUES(8,1,'installations','./installations.csv','70a87bac4f7b8d3c5166b6b3b8a60950d96a9135511e5f597a29a0cce005e925',1,0,0,0,0,0);
INSERT INTO sources VALUES(9,1,'events','./events.csv','92406d0720bc924d2693a1c5cfe467960fad489221efa9489d26185dbb29fe80',4,0,0,0,1,0);
INSERT INTO sources VALUES(10,1,'reports','./reports.csv','20cb2716614214606bb6323436827f0fa423bda0c383d4d131d4d8a62fd107bb',1,0,0,0,0,0);
INSERT INTO sources VALUES(11,1,'actions','./actions.csv','87f69cbb495b9ba632f3a5efcb1d9803397c907f46ecf1aeed46b786a1868c81',1,0,0,0,0,0);
INSERT INTO sources VALUES(12,1,'deviations','./deviations.csv','476806647193be1f068bb80d16cb8b86e41cf0a12972710add7849c4ccb15396',1,0,0,0,0,0);
INSERT INTO sources VALUES(13,2,'events','events.csv','dd5d01b5698c617e312d3b63207ec68e68becd02d52ed82ddc59eadc97e619ab',0,1,3,0,1,0);
CREATE TABLE releases (
  number INTEGER PRIMARY KEY, name TEXT NOT NULL, cutoff TEXT NOT NULL, last_batch INTEGER NOT NULL, made TEXT NOT NULL
);
CREATE TABLE types (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  type TEXT NOT NULL, "group" TEXT, iso_class TEXT, aliases TEXT, events TEXT, boundary TEXT
);
INSERT INTO types VALUES(1,-7558582948905492701,8121990618683066377,'current',0,1,2,NULL,'relief valve','pressure relieving device','VA','PSV; PRV; safety valve; pressure safety valve; pressure relief valve; safety relief valve','failure; inspection; repair; preventive; condition based; loss of containment; proof test; demand; calibration','The valve between its flanges, with its rupture disc and instruments');
CREATE TABLE data_sheets (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  type TEXT, sheet TEXT NOT NULL, field TEXT NOT NULL, holds TEXT NOT NULL, unit TEXT, list TEXT, required TEXT,
  min DOUBLE PRECISION, max DOUBLE PRECISION, retired TEXT
);
INSERT INTO data_sheets VALUES(10,-5773423330115365499,-4105202952607943921,'current',0,2,11,NULL,'relief valve','inventory','set_pressure','number','barg',NULL,'yes',0.010000000000000000208,1500.0,NULL);
INSERT INTO data_sheets VALUES(105,2915645384512017383,6244175965876673272,'current',0,2,106,NULL,'relief valve','event','lift_pressure','number','barg',NULL,NULL,-1.0,1500.0,NULL);
CREATE TABLE pick_lists (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  list TEXT NOT NULL, type TEXT, value TEXT NOT NULL, code TEXT, aliases TEXT, within TEXT, hidden TEXT, retired TEXT
);
INSERT INTO pick_lists VALUES(17,-5124017147221330046,-6857915746944585026,'current',0,3,18,NULL,'mode',NULL,'fails to open','FTO','fail to open; failure to open; failed to open; fails to open on demand',NULL,'yes',NULL);
CREATE TABLE rules (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  rule TEXT NOT NULL, version DOUBLE PRECISION NOT NULL, type TEXT, events TEXT NOT NULL, criterion TEXT,
  outcome TEXT NOT NULL, mode TEXT, description TEXT
);
INSERT INTO rules VALUES(1,3484215273576624349,-5282199568397034575,'current',0,4,2,NULL,'relief-lift-very-high',1.0,'relief valve','proof test; demand','lift_pressure / set_pressure >= 1.5','failed','fails to open',NULL);
INSERT INTO rules VALUES(2,-7382975792366953791,-3606814480064600601,'current',0,4,3,NULL,'relief-lift-high',1.0,'relief valve','proof test; demand','lift_pressure / set_pressure > 1.1 and lift_pressure / set_pressure < 1.5','failed','opens above set pressure',NULL);
INSERT INTO rules VALUES(10,545027344570115051,3983925753734521778,'current',0,4,11,NULL,'relief-lifted-in-time',1.0,'relief valve','proof test; demand','lift_pressure / set_pressure <= 1.1','passed',NULL,NULL);
INSERT INTO rules VALUES(11,-899809552378395923,6811515654065581599,'current',0,4,12,NULL,'relief-lifted',1.0,'relief valve','demand','lifted = yes and lift_pressure is empty','passed',NULL,NULL);
CREATE TABLE subscribers (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, company TEXT, status TEXT NOT NULL, certified TEXT, audited TEXT
);
CREATE TABLE equipment (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  tag TEXT NOT NULL, type TEXT, description TEXT, industry TEXT, site TEXT, plant TEXT, unit TEXT, parent TEXT,
  since TEXT, until TEXT, installed TEXT, operating_mode TEXT, utilisation DOUBLE PRECISION,
  cycles_per_year DOUBLE PRECISION, serial TEXT, manufacturer TEXT, model TEXT, from_events TEXT
);
INSERT INTO equipment VALUES(1,-7885067307218027010,6182773192550563928,'current',1,5,2,'{"set_pressure":"12.5"}','PSV-1','PSV',NULL,NULL,'Nørth',NULL,NULL,NULL,'2020-01-01','2023-01-01','2019-06-01',NULL,0.5,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE periods (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  tag TEXT NOT NULL, since TEXT NOT NULL, until TEXT, operating_mode TEXT, utilisation DOUBLE PRECISION,
  cycles_per_year DOUBLE PRECISION
);
INSERT INTO periods VALUES(1,4518271743016225839,2203018686983714673,'current',1,6,2,NULL,'PSV-1','2020-01-01','2023-01-01',NULL,NULL,NULL);
CREATE TABLE items (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  serial TEXT NOT NULL, type TEXT, manufacturer TEXT, model TEXT, description TEXT
);
INSERT INTO items VALUES(1,3365015205206032146,-3825875703502425678,'current',1,7,2,NULL,'S-1',NULL,'Make F',NULL,NULL);
CREATE TABLE installations (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  tag TEXT NOT NULL, serial TEXT NOT NULL, installed TEXT NOT NULL, removed TEXT, age DOUBLE PRECISION
);
INSERT INTO installations VALUES(1,6018714256218910967,3571131942177970385,'current',1,8,2,NULL,'PSV-1','S-1','2019-06-01',NULL,NULL);
CREATE TABLE events (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT, tag TEXT NOT NULL, event TEXT NOT NULL, start TEXT NOT NULL, "end" TEXT, detected TEXT, repaired TEXT,
  active_repair DOUBLE PRECISION, serial TEXT, component TEXT, part TEXT, mode TEXT, cause TEXT, consequence TEXT,
  cost DOUBLE PRECISION, result TEXT, disposition TEXT, follows TEXT, common_cause TEXT, scheduled TEXT,
  external TEXT, outage TEXT, description TEXT, keyword_component TEXT, keyword_mode TEXT, keywords TEXT
);
INSERT INTO events VALUES(1,6243568580940774776,-8454414625521840548,'superseded',1,9,2,'{"lift_pressure":"12.6"}','T-1','PSV-1','proof test','2021-01-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,70.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'As found',NULL,NULL,NULL);
INSERT INTO events VALUES(2,7057848154269989845,4868271985799814257,'current',1,9,3,'{"lift_pressure":"20","shift":"7.50","event_code":"TEST"}',NULL,'PSV-1','proof test','2022-01-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Stuck, it''s gummed',NULL,NULL,NULL);
INSERT INTO events VALUES(3,11818899883636714,4868271985799814257,'current',1,9,4,'{"lift_pressure":"20","shift":"7.50","event_code":"TEST"}',NULL,'PSV-1','proof test','2022-01-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Stuck, it''s gummed',NULL,NULL,NULL);
INSERT INTO events VALUES(4,-1743697071958807836,5854088793590589972,'current',1,9,5,NULL,NULL,'PSV-1','repair','2022-01-01 09:30:00','2022-01-01 14:00:00',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,-3.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO events VALUES(5,6243568580940774776,7121215809758901232,'current',2,13,2,'{"lift_pressure":"12.6"}','T-1','PSV-1','proof test','2021-01-01',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,80.249999999999999996,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'As found',NULL,NULL,NULL);
CREATE TABLE reports (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, failure TEXT, tag TEXT, start TEXT, component TEXT, mode TEXT, cause TEXT, consequence TEXT,
  root_cause TEXT, why_1 TEXT, why_2 TEXT, why_3 TEXT, why_4 TEXT, why_5 TEXT, evidence TEXT, reporter TEXT
);
INSERT INTO reports VALUES(1,6529820058504478779,-8914285324150830357,'current',1,10,2,NULL,'R-1',NULL,'PSV-1','2022-01-01',NULL,NULL,NULL,NULL,'No purge','Polymer in the nozzle',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE actions (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, action TEXT NOT NULL, report TEXT, tag TEXT, type TEXT, component TEXT, mode TEXT, owner TEXT,
  due TEXT, done TEXT, cancelled TEXT, cost DOUBLE PRECISION
);
INSERT INTO actions VALUES(1,-1984833667126223332,5476938913395252099,'current',1,11,2,NULL,'A-1','Fit a purge','R-1',NULL,NULL,NULL,NULL,NULL,'2022-06-01',NULL,NULL,NULL);
CREATE TABLE deviations (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, finding TEXT, tag TEXT, description TEXT, raised TEXT, action TEXT, owner TEXT, due TEXT,
  done TEXT
);
INSERT INTO deviations VALUES(1,-4054542302399991203,-3225763916275618602,'current',1,12,2,NULL,'D-1','duplicate',NULL,NULL,NULL,'Export the order numbers',NULL,NULL,NULL);
CREATE INDEX subscribers_by_key ON subscribers (row_key);
CREATE INDEX types_by_key ON types (row_key);
CREATE INDEX data_sheets_by_key ON data_sheets (row_key);
CREATE INDEX pick_lists_by_key ON pick_lists (row_key);
CREATE INDEX rules_by_key ON rules (row_key);
CREATE INDEX equipment_by_key ON equipment (row_key);
CREATE INDEX periods_by_key ON periods (row_key);
CREATE INDEX items_by_key ON items (row_key);
CREATE INDEX installations_by_key ON installations (row_key);
CREATE INDEX events_by_key ON events (row_key);
CREATE INDEX reports_by_key ON reports (row_key);
CREATE INDEX actions_by_key ON actions (row_key);
CREATE INDEX deviations_by_key ON deviations (row_key);
