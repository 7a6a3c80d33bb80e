-- A trial of two clips names the one that plays first, or on the left, and stimulus is the other.
-- For a trial of one clip this is null.
ALTER TABLE planned_trial ADD COLUMN first_stimulus TEXT REFERENCES stimulus;

-- How many frames of mid grey stand between two clips that play in turn. It is null for one clip,
-- and for two that play side by side.
ALTER TABLE planned_trial ADD COLUMN gap_frames INTEGER
  CHECK (gap_frames IS NULL OR (gap_frames > 0 AND first_stimulus IS NOT NULL));

-- The samples of two clips in turn run on through the first clip, the grey and the second clip. A
-- trial of two clips that was imported or simulated has no samples.
--
-- In the task 'compare', trial.vote holds the choice as the subject made it: 1 for first_stimulus,
-- 2 for stimulus, and 1.5 for a tie, which only imported choices have.
