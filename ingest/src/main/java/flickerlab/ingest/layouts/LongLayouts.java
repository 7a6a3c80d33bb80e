package flickerlab.ingest.layouts;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.FILE_PATTERN;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.ROWS;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;

import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.Arrays;
import java.util.List;

/** Finds the columns of a table with a row for each rating. */
final class LongLayouts {
  /** No rating scale in use runs past this, but reaction times in milliseconds do. */
  private static final double LARGEST_VOTE = 100;

  private LongLayouts() {}

  static boolean isOne(Roles roles) {
    if (roles.given.has(VOTERS, ROWS)) {
      return false;
    }
    // With a row for each subject, --clip lists the columns that hold the clips' votes.
    boolean listsVotes =
        roles
            .clip
            .filter(
                clip ->
                    clip.indices().size() > 1
                        && clip.indices().stream()
                            .allMatch(
                                column -> column >= 0 && roles.table.cells(column).isNumeric()))
            .isPresent();
    return roles.vote.isPresent()
        || hasFileForEach(roles)
        || (roles.subject.isPresent()
            && (roles.time.isPresent() || (roles.clip.isPresent() && !listsVotes)));
  }

  private static boolean hasFileForEach(Roles roles) {
    return roles.given.has(FILE_PATTERN)
        || roles.subject.filter(column -> column.index() == Table.FILE_NAME).isPresent();
  }

  static RatingLayout find(Roles roles) {
    Column vote = roles.vote.orElseGet(() -> onlyVotes(roles));
    boolean isAnonymous = Roles.namesNobody(roles.table, roles.given);
    if (roles.subject.isEmpty() && !isAnonymous) {
      Doubt doubt =
          new Offers(roles)
              .unknown(
                  "name the subjects",
                  SUBJECT,
                  roles.names().stream()
                      .filter(column -> column.grouping().hasRepeats() || roles.clip.isPresent())
                      .toList())
              .offer(GivenLayout.of(SUBJECT, Table.FILE_NAME_TITLE), 2, "the file is one subject's")
              .offer(GivenLayout.of(SUBJECT, GivenLayout.NOBODY), 3, "means only");
      throw roles.given.has(VOTE)
          ? doubt
          : doubt.offer(wide(roles, "clips").with(IGNORE, roles.table.spell(vote.index())), 1, "");
    }
    Column clip = roles.grouped(roles.clip.orElseGet(() -> onlyClips(roles, vote)).indices());
    return new RatingLayout(
        roles.table,
        roles.subject.orElseGet(() -> roles.table.cells(Table.ROW_NUMBER)),
        clip,
        roles.time.orElse(null),
        List.of(vote),
        false,
        !isAnonymous);
  }

  private static GivenLayout wide(Roles roles, String rows) {
    return roles.time.isPresent() ? GivenLayout.NONE : GivenLayout.of(ROWS, rows);
  }

  /**
   * In one subject's file, the votes are the only numbers that could be on a scale. Fractions may
   * be reaction times.
   */
  private static Column onlyVotes(Roles roles) {
    List<Column> likely =
        roles.numbers().stream()
            .filter(
                column ->
                    Arrays.stream(column.numbers())
                        .noneMatch(number -> Math.abs(number) > LARGEST_VOTE))
            .toList();
    if (likely.size() == 1
        && (roles.files > 1 || hasFileForEach(roles))
        && (!likely.get(0).hasFractions()
            || roles.names().size() <= (roles.clip.isPresent() ? 1 : 2))) {
      return likely.get(0);
    }
    Doubt doubt = new Offers(roles).unknown("hold the ratings", VOTE, roles.numbers());
    throw roles.numbers().size() < 2
        ? doubt
        : doubt.offer(wide(roles, "clips"), 1, "").offer(wide(roles, "subjects"), 1, "");
  }

  /**
   * The clips are in the only column that varies for a subject, or in one subject's file the only
   * such text.
   */
  private static Column onlyClips(Roles roles, Column vote) {
    List<Column> names =
        roles.names().stream()
            .filter(column -> column != vote && !Titles.SESSION.includes(column.label()))
            .toList();
    List<Column> varying =
        names.stream()
            .filter(
                column ->
                    roles.subject.isEmpty()
                        || column.grouping().variesWithin(roles.subject.get().grouping()))
            .toList();
    List<Column> likely =
        hasFileForEach(roles) && varying.stream().anyMatch(Column::isText)
            ? varying.stream().filter(Column::isText).toList()
            : varying;
    if (likely.size() == 1) {
      return likely.get(0);
    }
    Doubt doubt =
        new Offers(roles)
            .unknown(
                "name the clips",
                CLIP,
                varying.isEmpty()
                    ? roles.unused().stream().filter(column -> column != vote).toList()
                    : varying);
    throw varying.isEmpty()
            && (roles.files > 1
                || roles.given.has(UNFOLD)
                || roles.unused().isEmpty()
                || roles.time.isPresent())
        ? doubt
            .offer(GivenLayout.of(CLIP, Table.FILE_NAME_TITLE), 2, "")
            .offer(GivenLayout.of(CLIP, Table.ROW_NUMBER_TITLE), 2, "")
        : doubt;
  }
}
