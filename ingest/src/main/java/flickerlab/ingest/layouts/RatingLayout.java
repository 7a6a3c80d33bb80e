package flickerlab.ingest.layouts;

import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's ratings are. A long table has one column of them. A wide one has several, whose
 * titles name the subjects or the clips.
 *
 * @param subject null if the titles name the subjects
 * @param clip what a row says of its clip; null if the titles alone name the clips
 * @param time null unless the ratings are traces
 * @param hasSubjects whether a subject is one person throughout, and not just a position in a list
 */
public record RatingLayout(
    Table table,
    @Nullable Column subject,
    @Nullable Column clip,
    @Nullable Column time,
    List<Column> ratings,
    boolean titlesAreClips,
    boolean hasSubjects) {
  public boolean isWide() {
    return subject == null || titlesAreClips;
  }

  public String subjectAt(int row, Column rating) {
    return subject == null ? rating.label() : subject.text(row);
  }

  public String clipAt(int row, Column rating) {
    if (clip == null) {
      return rating.label();
    }
    return titlesAreClips ? rating.label() + "_" + clip.text(row) : clip.text(row);
  }

  /** The columns that say whose a row is, or what it is about. */
  List<Column> names() {
    return Stream.of(subject, clip, time).filter(Objects::nonNull).toList();
  }

  /**
   * The rows that hold a rating. Programs also write a row for a screen on which nothing is rated.
   */
  int[] ratedRows() {
    return IntStream.range(0, table.size()).filter(this::isRated).toArray();
  }

  private boolean isRated(int row) {
    for (Column rating : ratings) {
      if (!Double.isNaN(rating.number(row)) || !Cells.isMissing(rating.text(row))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a row is to be read. One that has a rating and lacks a name is refused. */
  public boolean isNamed(int row) {
    Column blank = subject != null && subject.text(row).isEmpty() ? subject : clip;
    if (blank == null || !blank.text(row).isEmpty()) {
      return true;
    }
    if (isRated(row)) {
      throw table
          .row(row)
          .refusal("has nothing under " + blank.label() + "; fill it in, or remove the row");
    }
    return false;
  }

  /** The same columns, in only some of the rows. */
  RatingLayout where(IntPredicate kept) {
    Table fewer = table.at(IntStream.range(0, table.size()).filter(kept).toArray());
    Function<@Nullable Column, @Nullable Column> same =
        column -> column == null ? null : fewer.cells(column.indices());
    return new RatingLayout(
        fewer,
        same.apply(subject),
        same.apply(clip),
        same.apply(time),
        ratings.stream().map(rating -> fewer.cells(rating.index())).toList(),
        titlesAreClips,
        hasSubjects);
  }

  /** Says in words how the table is read, so that the user can check it. */
  public String describe() {
    String noun = time == null ? "vote" : "rating";
    List<String> parts = new ArrayList<>();
    Optional.ofNullable(subject)
        .filter(any -> hasSubjects)
        .ifPresent(column -> parts.add("subjects in " + column.label()));
    Optional.ofNullable(clip)
        .ifPresent(
            column ->
                parts.add((titlesAreClips ? "conditions in " : "clips in ") + column.label()));
    Optional.ofNullable(time)
        .ifPresent(column -> parts.add((inFrames() ? "frames in " : "times in ") + column.label()));
    Set<Integer> used =
        Stream.concat(names().stream(), ratings.stream())
            .flatMap(column -> column.indices().stream())
            .collect(Collectors.toSet());
    List<String> others =
        table.cells().stream()
            .filter(column -> isWide() && !used.contains(column.index()) && !column.isBlank())
            .map(Column::label)
            .toList();
    String wideRow = time == null ? "clip" : "moment";
    return "a row for each "
        + (titlesAreClips ? "subject" : isWide() ? wideRow : noun)
        + ": "
        + String.join(", ", parts)
        + " and "
        + noun
        + "s in "
        + Names.some(ratings.stream().map(Column::label).toList(), 60)
        + (others.isEmpty() ? "" : "; not taken for " + noun + "s: " + Names.some(others, 60));
  }

  /** The rows by their subject and their clip. */
  public Grouping byNames() {
    return Stream.of(subject, clip)
        .filter(Objects::nonNull)
        .map(Column::grouping)
        .reduce(Grouping::and)
        .orElseThrow();
  }

  public boolean inFrames() {
    return time != null && time.label().toLowerCase(Locale.ROOT).contains("frame");
  }
}
