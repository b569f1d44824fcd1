-- The same tables as in SQLite, whose schema explains them. All text sorts bytewise, as it does there.

CREATE TABLE configurations (version BIGINT PRIMARY KEY, body TEXT COLLATE "C" NOT NULL);

CREATE TABLE feed (position BIGINT NOT NULL, epoch TEXT COLLATE "C" NOT NULL);
INSERT INTO feed VALUES (0, '');

CREATE TABLE changes (
    sequence BIGINT PRIMARY KEY,
    at BIGINT NOT NULL,
    actor TEXT COLLATE "C" NOT NULL,
    action TEXT COLLATE "C" NOT NULL,
    object TEXT COLLATE "C",
    type TEXT COLLATE "C",
    version BIGINT,
    state BIGINT,
    name TEXT COLLATE "C",
    code TEXT COLLATE "C",
    revision BIGINT,
    revision_id TEXT COLLATE "C",
    details TEXT COLLATE "C",
    progress TEXT COLLATE "C",
    content TEXT COLLATE "C"
);
CREATE INDEX changes_by_object ON changes (object);

CREATE TABLE versions (
    key BIGINT PRIMARY KEY,
    object TEXT COLLATE "C" NOT NULL,
    version BIGINT NOT NULL,
    origin TEXT COLLATE "C",
    type TEXT COLLATE "C" NOT NULL,
    state BIGINT NOT NULL,
    newest BIGINT NOT NULL,
    carried BIGINT NOT NULL,
    content_sequence BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    created_by TEXT COLLATE "C" NOT NULL,
    updated_at BIGINT NOT NULL,
    updated_by TEXT COLLATE "C" NOT NULL,
    due_at BIGINT,
    progress TEXT COLLATE "C"
);
CREATE UNIQUE INDEX versions_by_object ON versions (object, version);
CREATE INDEX versions_by_time ON versions (type, updated_at, key, state, newest);
CREATE INDEX versions_by_state ON versions (type, state, updated_at, key, newest, carried, updated_by);
CREATE INDEX versions_by_number ON versions (type, version, key, state, newest);
CREATE INDEX versions_by_due ON versions (due_at) WHERE due_at IS NOT NULL;

CREATE TABLE links (
    source BIGINT NOT NULL,
    source_type TEXT COLLATE "C" NOT NULL,
    name TEXT COLLATE "C" NOT NULL,
    target TEXT COLLATE "C" NOT NULL,
    target_version BIGINT,
    PRIMARY KEY (source, name, target)
);
-- The type lets a quote find the rules on a category without passing all the offerings in it.
CREATE INDEX links_by_target ON links (target, source_type, target_version);

CREATE TABLE search (rowid BIGINT PRIMARY KEY, open TSVECTOR NOT NULL, words TSVECTOR NOT NULL, items JSONB NOT NULL);
CREATE INDEX search_by_open ON search USING gin (open);
CREATE INDEX search_by_words ON search USING gin (words);

CREATE TABLE documents (
    kind TEXT COLLATE "C" NOT NULL,
    key TEXT COLLATE "C" NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    expires_at BIGINT,
    PRIMARY KEY (kind, key)
);
CREATE INDEX documents_by_expiry ON documents (expires_at) WHERE expires_at IS NOT NULL;
