-- The tables stay as they are, on both engines. The number keeps older programs away from a tenant's own model and
-- from history entries that they would misread. Index columns follow the configuration when a tenant is opened.
SELECT 1 WHERE false;
