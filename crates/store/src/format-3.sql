-- For both engines. Both tables are rebuilt from `changes`: a release from its last entry there, and its items from the
-- progress of its versions. The number also keeps older programs from launching a release's versions one by one.
CREATE TABLE releases (id TEXT PRIMARY KEY, due_at BIGINT, body TEXT NOT NULL);
CREATE INDEX releases_by_due ON releases (due_at) WHERE due_at IS NOT NULL;

CREATE TABLE release_items (
    version_key BIGINT NOT NULL,
    release_id TEXT NOT NULL,
    fate TEXT NOT NULL,
    PRIMARY KEY (version_key, release_id)
);
CREATE INDEX release_items_by_release ON release_items (release_id, version_key);

-- Opening a version then finds the highest number without reading the object's entries.
DROP INDEX changes_by_object;
CREATE INDEX changes_by_object ON changes (object, version)
