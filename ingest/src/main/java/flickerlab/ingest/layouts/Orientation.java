package flickerlab.ingest.layouts;

import flickerlab.ingest.rules.Outsiders;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.NameKinds;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells whether a wide table has a row for each subject or for each clip. */
final class Orientation {
  private Orientation() {}

  /**
   * The answer of the titles and the names, if they all point one way. The values can only raise a
   * doubt.
   */
  static Optional<Boolean> rowsAreSubjects(
      Table table, Column names, boolean isTitledSubject, List<Column> ratings) {
    NameKinds rows = new NameKinds(names.values());
    NameKinds columns = new NameKinds(ratings.stream().map(Column::label).toList());
    // The title "name" stands over people as often as over clips.
    boolean isTitledClip =
        !names.label().equalsIgnoreCase("name")
            && Titles.isAnyOf(names.label(), Titles.CLIP, Titles.TREATMENT);
    Predicate<NameKinds> arePeople =
        isTitledClip || isTitledSubject ? NameKinds::arePeople : NameKinds::mayBePeople;
    boolean forSubjects = isTitledSubject || columns.areFiles() || arePeople.test(rows);
    boolean forClips =
        isTitledClip
            || rows.areFiles()
            || arePeople.test(columns)
            || (!forSubjects
                && ratings.size() == 1
                && names.isText()
                && !names.grouping().hasRepeats());
    boolean describesPeople =
        table.titles().stream().anyMatch(Titles.PERSONAL::includes) && !columns.mayBePeople();
    if (forSubjects == forClips || (forClips && describesPeople)) {
      return Optional.empty();
    }

    // A title in the corner may stand for the columns' names as well as for the rows'.
    NameKinds clips = forSubjects ? columns : rows;
    boolean namesAgree =
        (forSubjects ? rows : columns).mayBePeople()
            || clips.areFiles()
            || (clips.areNumbered() && !clips.mayBePeople());
    return Optional.of(forSubjects)
        .filter(
            any ->
                namesAgree
                    || !Outsiders.seemExchanged(
                        ratings.stream().map(Column::numbers).toList(), forSubjects));
  }
}
