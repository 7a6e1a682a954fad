CREATE TABLE notes (
  id INTEGER PRIMARY KEY,
  author TEXT NOT NULL,
  text TEXT NOT NULL CHECK (text <> ''),
  created_at TEXT NOT NULL
);

CREATE INDEX notes_by_author ON notes (author);
