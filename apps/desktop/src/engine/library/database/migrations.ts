/** Entry n takes `user_version` from n to n + 1. A released entry never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE sessions (
    key INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    source TEXT NOT NULL,
    phone TEXT NOT NULL,
    options TEXT NOT NULL,
    rejoin TEXT NOT NULL,
    screen TEXT NOT NULL DEFAULT 'null',
    tags TEXT NOT NULL DEFAULT '[]',
    note TEXT NOT NULL DEFAULT '',
    state TEXT NOT NULL DEFAULT 'starting',
    createdAt INTEGER NOT NULL,
    startedAt INTEGER,
    endedAt INTEGER,
    lastTime INTEGER NOT NULL DEFAULT 0,
    pausedSince INTEGER,
    idleTime INTEGER NOT NULL DEFAULT 0,
    stopReason TEXT,
    abandoned INTEGER NOT NULL DEFAULT 0,
    clockOffset REAL,
    frameCount INTEGER NOT NULL DEFAULT 0,
    logLineCount INTEGER NOT NULL DEFAULT 0,
    bytes INTEGER NOT NULL DEFAULT 0,
    lastSeq INTEGER NOT NULL DEFAULT 0,
    lastFrame INTEGER NOT NULL DEFAULT -1,
    lastFile TEXT,
    journalBytes INTEGER NOT NULL DEFAULT 0,
    writing INTEGER NOT NULL DEFAULT 0,
    erasing INTEGER NOT NULL DEFAULT 0,
    deletedAt INTEGER
  ) STRICT;

  CREATE TABLE images (
    session INTEGER NOT NULL,
    file TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    bytes INTEGER NOT NULL,
    screen INTEGER,
    PRIMARY KEY (session, file)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX imagesByHash ON images (session, sha256);

  CREATE TABLE frames (
    session INTEGER NOT NULL,
    number INTEGER NOT NULL,
    time INTEGER NOT NULL,
    file TEXT NOT NULL,
    width INTEGER NOT NULL,
    height INTEGER NOT NULL,
    trigger TEXT NOT NULL,
    changePercent REAL NOT NULL,
    black INTEGER NOT NULL,
    starred INTEGER NOT NULL DEFAULT 0,
    note TEXT NOT NULL DEFAULT '',
    screen INTEGER,
    PRIMARY KEY (session, number)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX framesByTime ON frames (session, time);
  CREATE INDEX visibleFrames ON frames (session, number) WHERE black = 0;

  CREATE TABLE frameBlocks (
    session INTEGER NOT NULL,
    block INTEGER NOT NULL,
    columns BLOB NOT NULL,
    PRIMARY KEY (session, block)
  ) STRICT;

  CREATE TABLE screens (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    session INTEGER NOT NULL,
    file TEXT NOT NULL,
    sketch BLOB NOT NULL
  ) STRICT;
  CREATE INDEX screensBySession ON screens (session);

  CREATE TABLE gaps (
    session INTEGER NOT NULL,
    fromTime INTEGER NOT NULL,
    toTime INTEGER,
    reason TEXT NOT NULL,
    skippedTicks INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX gapsByTime ON gaps (session, fromTime);

  CREATE TABLE apps (
    session INTEGER NOT NULL,
    time INTEGER NOT NULL,
    app TEXT,
    activity TEXT,
    appVersion TEXT,
    PRIMARY KEY (session, time)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE logs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    session INTEGER NOT NULL,
    time INTEGER NOT NULL,
    level TEXT NOT NULL,
    tag TEXT NOT NULL,
    pid INTEGER NOT NULL,
    message TEXT NOT NULL,
    incident TEXT,
    text TEXT GENERATED ALWAYS AS (tag || ': ' || message)
  ) STRICT;
  CREATE INDEX logsByTime ON logs (session, time, id, level);
  CREATE INDEX incidents ON logs (session, time) WHERE incident IS NOT NULL;
  CREATE VIRTUAL TABLE logsSearch USING fts5 (
    text, content = '', contentless_delete = 1, detail = none, tokenize = 'trigram remove_diacritics 1'
  );

  -- What search knows besides logs. The position is a frame number for a note, and a time for an app.
  CREATE TABLE texts (
    id INTEGER PRIMARY KEY,
    session INTEGER NOT NULL,
    kind TEXT NOT NULL,
    position INTEGER NOT NULL,
    text TEXT NOT NULL
  ) STRICT;
  CREATE INDEX textsByPlace ON texts (session, kind, position);
  CREATE UNIQUE INDEX appTexts ON texts (session, text) WHERE kind = 'app';
  CREATE VIRTUAL TABLE textsSearch USING fts5 (
    text, content = texts, content_rowid = id, detail = none, tokenize = 'trigram remove_diacritics 1'
  );
  INSERT INTO textsSearch (textsSearch, rank) VALUES ('secure-delete', 1);
  CREATE TRIGGER textAdded AFTER INSERT ON texts BEGIN
    INSERT INTO textsSearch (rowid, text) VALUES (new.id, new.text);
  END;
  CREATE TRIGGER textRemoved AFTER DELETE ON texts BEGIN
    INSERT INTO textsSearch (textsSearch, rowid, text) VALUES ('delete', old.id, old.text);
  END;
  `,
];
