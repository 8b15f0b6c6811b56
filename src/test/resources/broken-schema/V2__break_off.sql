-- Stands in for a migration that fails half way.
DELETE FROM part;
INSERT INTO no_such_table VALUES (1);
