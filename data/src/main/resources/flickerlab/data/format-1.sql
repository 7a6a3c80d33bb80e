-- Files are named by their path from the study folder. Frames count from 1. Dates are UTC.

CREATE TABLE source (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  target TEXT NOT NULL,
  training BOOLEAN NOT NULL,
  file TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  rate_numerator INTEGER NOT NULL,
  rate_denominator INTEGER NOT NULL,
  frames INTEGER NOT NULL,
  origin TEXT NOT NULL
);

-- A frame without a row has no object. A mask holds a bit for each pixel of the box, row by row,
-- lowest bit first, without trailing zero bytes.
CREATE TABLE region (
  source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
  frame INTEGER NOT NULL,
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  mask BLOB,
  PRIMARY KEY (source_id, frame)
);

CREATE TABLE encode (
  source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
  qp INTEGER NOT NULL,
  file TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  supplied BOOLEAN NOT NULL,
  PRIMARY KEY (source_id, qp)
);

-- A hidden reference has no QPs and no frequency.
CREATE TABLE stimulus (
  name TEXT PRIMARY KEY,
  source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
  poor_qp INTEGER,
  good_qp INTEGER,
  hertz DOUBLE,
  run_frames INTEGER NOT NULL,
  file TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  pixels_sha256 TEXT NOT NULL
);

-- simulation is null for a person.
CREATE TABLE subject (
  name TEXT PRIMARY KEY,
  age_band TEXT NOT NULL,
  acuity TEXT NOT NULL,
  colour_vision TEXT NOT NULL,
  consented BOOLEAN NOT NULL,
  simulation TEXT
);

CREATE TABLE session (
  id INTEGER PRIMARY KEY,
  subject TEXT NOT NULL REFERENCES subject ON DELETE CASCADE,
  task TEXT NOT NULL,
  seed BIGINT NOT NULL,
  lag_ms DOUBLE,
  UNIQUE (subject, task)
);

-- One start of the runner. A resumed session has several.
CREATE TABLE sitting (
  id INTEGER PRIMARY KEY,
  session_id INTEGER NOT NULL REFERENCES session ON DELETE CASCADE,
  started_at TEXT NOT NULL,
  protocol TEXT NOT NULL,
  product_version TEXT NOT NULL,
  display TEXT NOT NULL,
  overridden_checks TEXT NOT NULL
);

CREATE TABLE lag_attempt (
  session_id INTEGER NOT NULL REFERENCES session ON DELETE CASCADE,
  number INTEGER NOT NULL,
  onset BOOLEAN NOT NULL,
  outcome TEXT NOT NULL,
  ms DOUBLE,
  PRIMARY KEY (session_id, number)
);

CREATE TABLE planned_trial (
  session_id INTEGER NOT NULL REFERENCES session ON DELETE CASCADE,
  position INTEGER NOT NULL,
  stimulus TEXT NOT NULL REFERENCES stimulus,
  PRIMARY KEY (session_id, position)
);

CREATE TABLE trial (
  id INTEGER PRIMARY KEY,
  session_id INTEGER NOT NULL,
  position INTEGER NOT NULL,
  sitting_id INTEGER NOT NULL REFERENCES sitting ON DELETE CASCADE,
  finished_at TEXT NOT NULL,
  UNIQUE (session_id, position),
  FOREIGN KEY (session_id, position) REFERENCES planned_trial ON DELETE CASCADE
);

-- Times count from when the trial's first frame was due. shown_ms is null for a dropped frame.
CREATE TABLE sample (
  trial_id INTEGER NOT NULL REFERENCES trial ON DELETE CASCADE,
  frame INTEGER NOT NULL,
  rating DOUBLE NOT NULL CHECK (rating BETWEEN 0 AND 100),
  due_ms DOUBLE NOT NULL,
  shown_ms DOUBLE,
  PRIMARY KEY (trial_id, frame)
) WITHOUT ROWID;

CREATE TRIGGER ratings_are_never_changed BEFORE UPDATE ON sample
BEGIN
  SELECT RAISE(ABORT, 'raw ratings are never changed');
END;
