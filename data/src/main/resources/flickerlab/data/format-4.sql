-- The footage that a source was taken from, and how it was edited. An encode that is added later
-- gets the same edit. A drawn scene has no row, and nor has a source from before this format.
CREATE TABLE footage (
  source_id INTEGER PRIMARY KEY REFERENCES source ON DELETE CASCADE,
  file_name TEXT NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  -- The footage's own frame rate. It is null if the footage does not say one.
  frames_per_second DOUBLE,
  start INTEGER NOT NULL,
  -- This is null if all frames from the start on were kept.
  frames INTEGER,
  deinterlace BOOLEAN NOT NULL,
  tone_map BOOLEAN NOT NULL,
  -- The size after any resizing, and the corner from which the source was then cropped.
  scaled_width INTEGER NOT NULL,
  scaled_height INTEGER NOT NULL,
  crop_x INTEGER NOT NULL,
  crop_y INTEGER NOT NULL
);

-- The file that one of the lab's own clips was copied from. The copy is lossless and has its
-- source's size, so it tells none of this. A clip from before this format has no row.
CREATE TABLE original_clip (
  stimulus TEXT PRIMARY KEY REFERENCES stimulus ON DELETE CASCADE,
  file_name TEXT NOT NULL,
  width INTEGER NOT NULL,
  height INTEGER NOT NULL,
  -- The bit rate of the whole video stream in kbit/s. It is null for uncompressed video.
  kbps DOUBLE
);

-- A subject or a source that the experimenter has set aside. It stays out of the analysis while it has
-- any exclusion that is not lifted. As with sessions, a token names its row in every copy of the study,
-- so a merge needs no clock to tell what is new.
CREATE TABLE exclusion (
  token TEXT PRIMARY KEY,
  subject TEXT REFERENCES subject ON DELETE CASCADE ON UPDATE CASCADE,
  source_id INTEGER REFERENCES source ON DELETE CASCADE,
  reason TEXT NOT NULL,
  made_at TEXT NOT NULL,
  lifted_at TEXT,
  CHECK ((subject IS NULL) <> (source_id IS NULL))
);

-- A correction of a subject's ID. The column subject always holds the ID that they have now.
CREATE TABLE renaming (
  token TEXT PRIMARY KEY,
  subject TEXT NOT NULL REFERENCES subject ON DELETE CASCADE ON UPDATE CASCADE,
  old_id TEXT NOT NULL,
  new_id TEXT NOT NULL,
  reason TEXT NOT NULL,
  made_at TEXT NOT NULL
);
