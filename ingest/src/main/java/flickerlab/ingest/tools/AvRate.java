package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The ratings table of AVrateNG and AVrate Voyager. It has a row for each field of the rating form,
 * among them fields that only keep its books.
 */
final class AvRate {
  private static final Set<String> BOOKKEEPING =
      Set.of(
          "user_registered",
          "user_done",
          "ww",
          "wh",
          "wz",
          "pi",
          "start_timestamp",
          "quality_meta",
          "mouse_track");

  /** A playlist's entry is written as a Python list, even if it has one file. */
  private static final Pattern LIST_OF_ONE = Pattern.compile("\\[u?['\"]([^'\"]*)['\"]\\]");

  private AvRate() {}

  static Optional<ToolExport> recognise(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    Table table = file.table();
    OptionalInt clip = table.column(List.of("stimuli_file", "video_name"));
    if (clip.isEmpty()
        || !table.columns().containsAll(List.of("user_id", "rating_type", "rating"))) {
      return Optional.empty();
    }
    // The practice ratings are exported beside the others, with the same columns.
    Predicate<Table.Row> isPractice =
        row -> file.files() > 1 && row.text(Table.FILE_NAME).endsWith("_training");
    if (table.rows().stream().anyMatch(isPractice)) {
      warnings.accept(table.file() + ": AVrateNG's training file is left out");
    }
    Table ratings =
        given.select(
            table.where(
                row -> !BOOKKEEPING.contains(row.text("rating_type")) && !isPractice.test(row)));
    List<String> questions =
        ratings.rows().stream().map(row -> row.text("rating_type")).distinct().toList();
    if (questions.size() > 1) {
      throw new Doubt(table.file(), "is AVrateNG's ratings of " + questions.size() + " questions")
          .offerEach(WHERE, questions.stream().map(question -> "rating_type=" + question).toList());
    }
    String title = table.label(clip.getAsInt());
    if (ratings.cells(clip.getAsInt()).values().stream().anyMatch(LIST_OF_ONE.asMatchPredicate())) {
      ratings =
          ToolExport.withShortNames(
              ratings.with(
                  title, row -> LIST_OF_ONE.matcher(row.text(clip.getAsInt())).replaceFirst("$1")),
              title);
    }
    // The Skip button of the five-point form stores −1.
    Table votes =
        ratings.with(
            "rating",
            row ->
                row.text("rating_type").equals("acr") && row.text("rating").equals("-1")
                    ? ""
                    : row.text("rating"));
    return Optional.of(
        new ToolExport(
            file.as(
                "AVrateNG's ratings"
                    + questions.stream()
                        .map(question -> " of '" + question + "'")
                        .collect(Collectors.joining()),
                votes),
            GivenLayout.of(CLIP, title).with(VOTE, "rating").and(given)));
  }
}
