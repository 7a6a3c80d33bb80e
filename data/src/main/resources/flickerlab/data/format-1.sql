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

-- The frames on which a person drew the box, or said that the object is absent.
CREATE TABLE key_frame (
  source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
  frame INTEGER NOT NULL,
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

-- A flicker clip has QPs and a frequency, the lab's own clip a label, and a hidden reference neither.
CREATE TABLE stimulus (
  name TEXT PRIMARY KEY,
  source_id INTEGER NOT NULL REFERENCES source ON DELETE CASCADE,
  poor_qp INTEGER,
  good_qp INTEGER,
  hertz DOUBLE,
  run_frames INTEGER NOT NULL,
  file TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  pixels_sha256 TEXT NOT NULL,
  label TEXT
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

-- What is kept of an erased subject, so that no merge brings them back under any name.
CREATE TABLE erased_subject (name_sha256 TEXT PRIMARY KEY);
CREATE TABLE erased_session (token TEXT PRIMARY KEY);

-- A token is random, and names its row in every copy of the study.
CREATE TABLE session (
  id INTEGER PRIMARY KEY,
  token TEXT NOT NULL UNIQUE DEFAULT (lower(hex(randomblob(16)))),
  subject TEXT NOT NULL REFERENCES subject ON DELETE CASCADE,
  task TEXT NOT NULL,
  seed BIGINT NOT NULL,
  lag_ms DOUBLE,
  UNIQUE (subject, task)
);

-- One start of the runner. A resumed session has several.
CREATE TABLE sitting (
  id INTEGER PRIMARY KEY,
  token TEXT NOT NULL UNIQUE DEFAULT (lower(hex(randomblob(16)))),
  session_id INTEGER NOT NULL REFERENCES session ON DELETE CASCADE,
  started_at TEXT NOT NULL,
  protocol TEXT NOT NULL,
  product_version TEXT NOT NULL,
  display TEXT NOT NULL,
  screen_width INTEGER NOT NULL,
  screen_height INTEGER NOT NULL,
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

-- One finished showing of a planned trial; number counts them in the order shown. start_ms is when
-- its first frame was due on the sitting's clock, a steady one that starts from Unix time. repeat
-- is REDO or TIMING where another attempt was asked for. vote is null in a continuous task.
CREATE TABLE trial (
  id INTEGER PRIMARY KEY,
  session_id INTEGER NOT NULL,
  number INTEGER NOT NULL,
  position INTEGER NOT NULL,
  sitting_id INTEGER NOT NULL REFERENCES sitting ON DELETE CASCADE,
  finished_at TEXT NOT NULL,
  start_ms DOUBLE NOT NULL,
  vote DOUBLE CHECK (vote BETWEEN 0 AND 100),
  repeat TEXT,
  UNIQUE (session_id, number),
  FOREIGN KEY (session_id, position) REFERENCES planned_trial ON DELETE CASCADE
);

-- A showing that a pause cut short at some frame. The subject then saw the clip again.
CREATE TABLE interruption (
  sitting_id INTEGER NOT NULL REFERENCES sitting ON DELETE CASCADE,
  start_ms DOUBLE NOT NULL,
  position INTEGER NOT NULL,
  frame INTEGER NOT NULL,
  PRIMARY KEY (sitting_id, start_ms)
);

CREATE INDEX trial_by_position ON trial (session_id, position);

-- Times count from the trial's start_ms. shown_ms is null for a dropped frame, and rating where the
-- subject votes afterwards.
CREATE TABLE sample (
  trial_id INTEGER NOT NULL REFERENCES trial ON DELETE CASCADE,
  frame INTEGER NOT NULL,
  rating DOUBLE CHECK (rating BETWEEN 0 AND 100),
  due_ms DOUBLE NOT NULL,
  shown_ms DOUBLE,
  PRIMARY KEY (trial_id, frame)
) WITHOUT ROWID;

CREATE TRIGGER ratings_are_never_changed BEFORE UPDATE ON sample
BEGIN
  SELECT RAISE(ABORT, 'raw ratings are never changed');
END;

CREATE TRIGGER votes_are_never_changed BEFORE UPDATE OF vote ON trial
BEGIN
  SELECT RAISE(ABORT, 'raw ratings are never changed');
END;

-- The dots of each nine-point check, in screen pixels and on the sitting's clock.
CREATE TABLE gaze_dot (
  sitting_id INTEGER NOT NULL REFERENCES sitting ON DELETE CASCADE,
  check_number INTEGER NOT NULL,
  from_ms DOUBLE NOT NULL,
  to_ms DOUBLE NOT NULL,
  x DOUBLE NOT NULL,
  y DOUBLE NOT NULL,
  PRIMARY KEY (sitting_id, check_number, from_ms)
);

-- An eye tracker's file, and its clock: offset_ms at the first frame of the sitting's first clip.
CREATE TABLE gaze_recording (
  sitting_id INTEGER PRIMARY KEY REFERENCES sitting ON DELETE CASCADE,
  sha256 TEXT NOT NULL,
  format TEXT NOT NULL,
  offset_ms DOUBLE NOT NULL,
  drift_ppm DOUBLE,
  accuracy_degrees DOUBLE
);

-- Three big-endian 32-bit floats a sample: ms from the trial's start, and x and y in the clip's
-- pixels, both NaN where the tracker had no gaze.
CREATE TABLE gaze (
  trial_id INTEGER PRIMARY KEY REFERENCES trial ON DELETE CASCADE,
  samples BLOB NOT NULL
);
