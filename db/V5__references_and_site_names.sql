-- Every booking asks whether its site knows its reference.
CREATE INDEX entry_by_site_reference ON entry (site_id, reference);
DROP INDEX entry_by_reference;

-- A name has up to 64 letters. H2 counts each letter beyond the basic plane as two.
ALTER TABLE site ALTER COLUMN name SET DATA TYPE VARCHAR(128);
