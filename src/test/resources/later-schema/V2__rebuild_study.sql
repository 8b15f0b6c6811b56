-- Stands in for a later release's migration. It rebuilds the table that all others refer to.
CREATE TABLE new_study (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  owner TEXT NOT NULL,
  owner_name TEXT NOT NULL,
  shared INTEGER NOT NULL,
  binned_at TEXT,
  colour TEXT NOT NULL
) STRICT;
INSERT INTO new_study SELECT *, 'blue' FROM study;
DROP TABLE study;
ALTER TABLE new_study RENAME TO study;
