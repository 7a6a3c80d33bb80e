package flickerlab.data.votes;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.Table;

/** Where a table's votes are. */
interface VoteLayout {
  /** Takes the place of one vote in a row. */
  interface Place {
    void at(String stimulus, String subject, int column);
  }

  /** Gives the place of each vote in a row. {@code index} counts the table's rows from 0. */
  void votesIn(Table.Row row, int index, Place place);

  /** Whether each row is about one clip, and so can name its reference. */
  boolean hasOneClipInARow();

  /**
   * Whether the rows have names. Without them, two equal rows are just two clips with the same
   * votes.
   */
  default boolean hasNames() {
    return true;
  }

  /** Says in words how the table is read, so that the user can check it. */
  String describe();

  static DataException blank(Table.Row row, Object title) {
    return row.refusal("has nothing under " + title + "; fill it in, or remove the row");
  }
}
