package flickerlab.ingest.options;

import java.util.Locale;

/** The things that a user can say about a table, in the order in which advice lists them. */
public enum LayoutOption {
  NO_HEADER,
  HEADER,
  VARIABLE,
  TRANSPOSE,
  UNFOLD,
  FILE_PATTERN,
  WHERE,
  ROWS,
  SUBJECT,
  CLIP,
  TIME,
  VOTE,
  VOTERS,
  FIRST,
  SECOND,
  CHOICE,
  WINNER,
  LOSER,
  FIRST_WINS,
  TIE,
  GROUP,
  KEY,
  IGNORE,
  MISSING,
  SCALE;

  String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
