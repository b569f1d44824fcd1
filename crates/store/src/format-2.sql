-- For both engines. The number also keeps older programs away from a tenant's own model and from history entries that
-- they would misread. Index columns, search words and the hashes are filled in when a tenant is opened.
ALTER TABLE changes ADD COLUMN hash TEXT
