-- The names of the only sites that an account sees, as a JSON list. NULL stands for all sites.
ALTER TABLE account ADD COLUMN sites VARCHAR;
