-- Times are milliseconds since 1970. Versions are ordinals and states are numbered in the domain's order.

CREATE TABLE configurations (version INTEGER PRIMARY KEY, body TEXT NOT NULL);

CREATE TABLE feed (position INTEGER NOT NULL, epoch TEXT NOT NULL);
INSERT INTO feed VALUES (0, '');

-- Append-only. It is the audit trail, the change feed and the home of every revision's content at once,
-- so that a save writes its content a single time. The next three tables can be rebuilt from it.
CREATE TABLE changes (
    sequence INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    actor TEXT NOT NULL,
    action TEXT NOT NULL,
    object TEXT,
    type TEXT,
    version INTEGER,
    state INTEGER,
    name TEXT,
    code TEXT,
    revision INTEGER,
    revision_id TEXT,
    details TEXT,
    progress TEXT,
    content TEXT
);
CREATE INDEX changes_by_object ON changes (object);

-- One row a version. A column "f_<field>" and its index are added for each indexed field of the model.
-- Sort indexes end in state and newest, so that paging and counting never leave the index.
CREATE TABLE versions (
    key INTEGER PRIMARY KEY,
    object TEXT NOT NULL,
    version INTEGER NOT NULL,
    origin TEXT,
    type TEXT NOT NULL,
    state INTEGER NOT NULL,
    newest INTEGER NOT NULL,
    carried INTEGER NOT NULL,
    content_sequence INTEGER NOT NULL,
    created_at INTEGER NOT NULL,
    created_by TEXT NOT NULL,
    updated_at INTEGER NOT NULL,
    updated_by TEXT NOT NULL,
    due_at INTEGER,
    progress TEXT
);
CREATE UNIQUE INDEX versions_by_object ON versions (object, version);
CREATE INDEX versions_by_time ON versions (type, updated_at, key, state, newest);
CREATE INDEX versions_by_state ON versions (type, state, updated_at, key, newest, carried, updated_by);
CREATE INDEX versions_by_number ON versions (type, version, key, state, newest);
CREATE INDEX versions_by_due ON versions (due_at) WHERE due_at IS NOT NULL;

CREATE TABLE links (
    source INTEGER NOT NULL,
    source_type TEXT NOT NULL,
    name TEXT NOT NULL,
    target TEXT NOT NULL,
    target_version INTEGER,
    PRIMARY KEY (source, name, target)
) WITHOUT ROWID;
-- The type lets a quote find the rules on a category without passing all the offerings in it.
CREATE INDEX links_by_target ON links (target, source_type, target_version);

-- The domain has already split and folded the words. The rowid is the version's key.
CREATE VIRTUAL TABLE search USING fts5(
    open, guarded, content = '', contentless_delete = 1, detail = column, tokenize = 'ascii'
);
-- An import is written as a few large segments, which then need no merging.
INSERT INTO search (search, rank) VALUES ('hashsize', 16777216);

CREATE TABLE documents (
    kind TEXT NOT NULL,
    key TEXT NOT NULL,
    body TEXT NOT NULL,
    expires_at INTEGER,
    PRIMARY KEY (kind, key)
);
CREATE INDEX documents_by_expiry ON documents (expires_at) WHERE expires_at IS NOT NULL;
