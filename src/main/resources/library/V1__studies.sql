-- Times are UTC, as in 2026-03-01T12:00:00Z.

CREATE TABLE study (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  -- The sign-in provider and its subject. A study without an owner is everybody's.
  owner TEXT NOT NULL,
  owner_name TEXT NOT NULL,
  shared INTEGER NOT NULL,
  binned_at TEXT
) STRICT;

-- A study's history. Its last step is its present state.
CREATE TABLE step (
  study TEXT NOT NULL REFERENCES study ON DELETE CASCADE,
  number INTEGER NOT NULL,
  title TEXT NOT NULL,
  made_by TEXT NOT NULL,
  made_at TEXT NOT NULL,
  plates INTEGER NOT NULL,
  verdict TEXT NOT NULL,
  headline TEXT NOT NULL,
  version INTEGER NOT NULL,
  signed INTEGER NOT NULL,
  PRIMARY KEY (study, number)
) STRICT;

-- The study's Wellread file in parts, each compressed by gzip. A step has only the parts that it changed.
CREATE TABLE part (
  study TEXT NOT NULL,
  slot TEXT NOT NULL,
  step INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  body BLOB NOT NULL,
  PRIMARY KEY (study, slot, step),
  FOREIGN KEY (study, step) REFERENCES step ON DELETE CASCADE
) STRICT;

-- A file that lies in the folder files under its SHA-256.
CREATE TABLE file (
  sha256 TEXT PRIMARY KEY,
  size INTEGER NOT NULL
) STRICT;

-- The files that any step of a study has used.
CREATE TABLE study_file (
  study TEXT NOT NULL REFERENCES study ON DELETE CASCADE,
  sha256 TEXT NOT NULL REFERENCES file,
  use TEXT NOT NULL,
  PRIMARY KEY (study, sha256)
) STRICT;
CREATE INDEX study_file_by_file ON study_file (sha256);

-- The files that were frozen when a version was signed off.
CREATE TABLE signature (
  study TEXT NOT NULL REFERENCES study ON DELETE CASCADE,
  version INTEGER NOT NULL,
  signed_by TEXT NOT NULL,
  subject TEXT NOT NULL,
  signed_at TEXT NOT NULL,
  release TEXT NOT NULL,
  workbook TEXT NOT NULL REFERENCES file,
  report TEXT NOT NULL REFERENCES file,
  results TEXT NOT NULL REFERENCES file,
  PRIMARY KEY (study, version)
) STRICT;

-- The plates of each study's present state, for searching. Samples and words are lines of text.
CREATE TABLE plate (
  study TEXT NOT NULL REFERENCES study ON DELETE CASCADE,
  name TEXT NOT NULL,
  plate_id TEXT NOT NULL,
  lot TEXT NOT NULL,
  lot_key TEXT NOT NULL,
  samples TEXT NOT NULL,
  words TEXT NOT NULL,
  reference INTEGER NOT NULL,
  PRIMARY KEY (study, name)
) STRICT;
CREATE INDEX plate_by_id ON plate (plate_id);
CREATE INDEX plate_by_lot ON plate (lot_key);
CREATE INDEX part_by_step ON part (study, step);
