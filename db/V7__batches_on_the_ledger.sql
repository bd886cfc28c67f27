-- Empty for stock without a batch. An entry's hash covers only a batch that is not empty.
ALTER TABLE movement ADD COLUMN batch VARCHAR DEFAULT '' NOT NULL;
CREATE INDEX movement_by_batch ON movement (batch, site_id);
