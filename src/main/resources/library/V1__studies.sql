-- Times are UTC, as in 2026-03-01T12:00:00Z.

CREATE TABLE study (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL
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

-- An original file, which lies in the folder files under its SHA-256.
CREATE TABLE file (
  sha256 TEXT PRIMARY KEY,
  size INTEGER NOT NULL
) STRICT;

-- The files that any step of a study has used.
CREATE TABLE study_file (
  study TEXT NOT NULL REFERENCES study ON DELETE CASCADE,
  sha256 TEXT NOT NULL REFERENCES file,
  PRIMARY KEY (study, sha256)
) STRICT;

PRAGMA user_version = 1;
