-- Dates are text, as in 2024-01-31 or 2024-01-31 14:30:00, so that a date alone stays one.
CREATE TABLE ramsgate_schema (version INTEGER PRIMARY KEY);

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

CREATE TABLE batches (
  number INTEGER PRIMARY KEY, imported TEXT NOT NULL, subscriber TEXT NOT NULL, since TEXT, until TEXT,
  withdrawn TEXT NOT NULL
);

CREATE TABLE sources (
  number INTEGER PRIMARY KEY, batch INTEGER NOT NULL, plant_table TEXT NOT NULL, file TEXT NOT NULL,
  sha256 TEXT NOT NULL, added INTEGER, updated INTEGER, unchanged INTEGER, rejected INTEGER, duplicates INTEGER,
  skipped INTEGER
);

CREATE TABLE releases (
  number INTEGER PRIMARY KEY, name TEXT NOT NULL, cutoff TEXT NOT NULL, last_batch INTEGER NOT NULL, made TEXT NOT NULL
);

-- The versions of a row share its row_key, and at most one of them is current. The others are superseded or withdrawn.
CREATE TABLE types (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  type TEXT NOT NULL, "group" TEXT, iso_class TEXT, aliases TEXT, events TEXT, boundary TEXT
);
CREATE INDEX types_by_key ON types (row_key);

CREATE TABLE data_sheets (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  type TEXT, sheet TEXT NOT NULL, field TEXT NOT NULL, holds TEXT NOT NULL, unit TEXT, list TEXT, required TEXT,
  min DOUBLE PRECISION, max DOUBLE PRECISION, retired TEXT
);
CREATE INDEX data_sheets_by_key ON data_sheets (row_key);

CREATE TABLE pick_lists (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  list TEXT NOT NULL, type TEXT, value TEXT NOT NULL, code TEXT, aliases TEXT, within TEXT, hidden TEXT, retired TEXT
);
CREATE INDEX pick_lists_by_key ON pick_lists (row_key);

CREATE TABLE rules (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  rule TEXT NOT NULL, version DOUBLE PRECISION NOT NULL, type TEXT, events TEXT NOT NULL, criterion TEXT,
  outcome TEXT NOT NULL, mode TEXT, description TEXT
);
CREATE INDEX rules_by_key ON rules (row_key);

CREATE TABLE subscribers (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, company TEXT, status TEXT NOT NULL, certified TEXT, audited TEXT
);
CREATE INDEX subscribers_by_key ON subscribers (row_key);

CREATE TABLE equipment (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  tag TEXT NOT NULL, type TEXT, description TEXT, industry TEXT, site TEXT, plant TEXT, unit TEXT, parent TEXT,
  since TEXT, until TEXT, installed TEXT, operating_mode TEXT, utilisation DOUBLE PRECISION,
  cycles_per_year DOUBLE PRECISION, serial TEXT, manufacturer TEXT, model TEXT, from_events TEXT
);
CREATE INDEX equipment_by_key ON equipment (row_key);

CREATE TABLE periods (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  tag TEXT NOT NULL, since TEXT NOT NULL, until TEXT, operating_mode TEXT, utilisation DOUBLE PRECISION,
  cycles_per_year DOUBLE PRECISION
);
CREATE INDEX periods_by_key ON periods (row_key);

CREATE TABLE items (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  serial TEXT NOT NULL, type TEXT, manufacturer TEXT, model TEXT, description TEXT
);
CREATE INDEX items_by_key ON items (row_key);

CREATE TABLE installations (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  tag TEXT NOT NULL, serial TEXT NOT NULL, installed TEXT NOT NULL, removed TEXT, age DOUBLE PRECISION
);
CREATE INDEX installations_by_key ON installations (row_key);

CREATE TABLE events (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT, tag TEXT NOT NULL, event TEXT NOT NULL, start TEXT NOT NULL, "end" TEXT, detected TEXT, repaired TEXT,
  active_repair DOUBLE PRECISION, serial TEXT, component TEXT, part TEXT, mode TEXT, cause TEXT, consequence TEXT,
  cost DOUBLE PRECISION, result TEXT, disposition TEXT, follows TEXT, common_cause TEXT, scheduled TEXT,
  external TEXT, outage TEXT, description TEXT, keyword_component TEXT, keyword_mode TEXT, keywords TEXT
);
CREATE INDEX events_by_key ON events (row_key);

CREATE TABLE reports (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, failure TEXT, tag TEXT, start TEXT, component TEXT, mode TEXT, cause TEXT, consequence TEXT,
  root_cause TEXT, why_1 TEXT, why_2 TEXT, why_3 TEXT, why_4 TEXT, why_5 TEXT, evidence TEXT, reporter TEXT
);
CREATE INDEX reports_by_key ON reports (row_key);

CREATE TABLE actions (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, action TEXT NOT NULL, report TEXT, tag TEXT, type TEXT, component TEXT, mode TEXT, owner TEXT,
  due TEXT, done TEXT, cancelled TEXT, cost DOUBLE PRECISION
);
CREATE INDEX actions_by_key ON actions (row_key);

CREATE TABLE deviations (
  number INTEGER PRIMARY KEY, row_key BIGINT NOT NULL, digest BIGINT NOT NULL, state TEXT NOT NULL DEFAULT 'current',
  batch INTEGER NOT NULL, source INTEGER NOT NULL, line INTEGER NOT NULL, attributes TEXT,
  id TEXT NOT NULL, finding TEXT, tag TEXT, description TEXT, raised TEXT, action TEXT, owner TEXT, due TEXT,
  done TEXT
);
CREATE INDEX deviations_by_key ON deviations (row_key);
