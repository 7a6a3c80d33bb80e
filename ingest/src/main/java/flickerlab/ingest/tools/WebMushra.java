package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.CHOICE;
import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.FIRST;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.SECOND;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIE;
import static flickerlab.ingest.options.LayoutOption.VOTE;

import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The results of webMUSHRA. Each listener's rows follow one another, with their answers to the
 * questionnaire between the test's name and the trial's.
 */
final class WebMushra {
  private static final String LISTENER = "listener";
  private static final String NAME = "webMUSHRA's results";

  private WebMushra() {}

  static Optional<ToolExport> recognise(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    Table table = file.table();
    OptionalInt stimulus =
        table.column(List.of("rating_stimulus", "rating_non_reference", "stimuli"));
    if (!isOne(table) || stimulus.isEmpty()) {
      return Optional.empty();
    }
    List<String> scores =
        table.titles().stream()
            .filter(
                title ->
                    title.matches("rating_(non_reference_|reference_)?score|stimuli_rating\\d*"))
            .sorted()
            .toList();
    if (scores.size() != 1 && !given.has(VOTE)) {
      throw new Doubt(table.file(), "is " + NAME + ", with " + scores.size() + " columns of scores")
          .offerEach(VOTE, scores);
    }
    List<String> clip = List.of("trial_id", table.label(stimulus.getAsInt()));
    return Optional.of(
        export(
            file,
            given,
            clip,
            GivenLayout.of(CLIP, clip)
                .with(VOTE, scores.stream().limit(1).toList())
                .with(IGNORE, scores),
            warnings));
  }

  static Optional<ToolExport> recogniseChoices(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    if (!isOne(file.table()) || !file.table().has("choice_answer")) {
      return Optional.empty();
    }
    return Optional.of(
        export(
            file,
            given,
            List.of("trial_id", "choice_non_reference"),
            GivenLayout.of(FIRST, "choice_reference")
                .with(SECOND, "choice_non_reference")
                .with(CHOICE, "choice_answer")
                .with(GROUP, "trial_id")
                .with(TIE, "undecided"),
            warnings));
  }

  private static boolean isOne(Table table) {
    return table.has("session_test_id") && table.has("trial_id");
  }

  private static ToolExport export(
      TableFile file,
      GivenLayout given,
      List<String> rated,
      GivenLayout layout,
      Consumer<String> warnings) {
    Table table = file.table();
    Table named =
        given.has(SUBJECT)
            ? table
            : withListeners(table, table.cells(table.named(rated)), warnings);
    return new ToolExport(
        file.as(NAME, given.select(named)), layout.with(SUBJECT, LISTENER).and(given));
  }

  /**
   * Two people can give the same answers to the questionnaire, so a new listener also starts where
   * a stimulus comes up again.
   */
  private static Table withListeners(Table table, Column rated, Consumer<String> warnings) {
    if (table.has("session_uuid")) {
      return table.with(LISTENER, row -> row.text("session_uuid"));
    }
    List<Integer> questions =
        IntStream.range(table.named("session_test_id") + 1, table.named("trial_id"))
            .filter(column -> table.label(column).matches("(?i)(?!stimuli).*"))
            .boxed()
            .toList();
    Column answers = table.cells(questions.isEmpty() ? List.of(Table.FILE_NAME) : questions);
    Map<String, Integer> numberAt = new HashMap<>();
    Set<String> heard = new HashSet<>();
    int number = 0;
    for (int row = 0; row < table.size(); row++) {
      if (row == 0
          || !answers.text(row).equals(answers.text(row - 1))
          || heard.contains(rated.text(row))) {
        number++;
        heard.clear();
      }
      heard.add(rated.text(row));
      numberAt.put(table.row(row).place(), number);
    }
    if (number == answers.values().size()
        && !questions.isEmpty()
        && !answers.values().contains("")) {
      return table.with(
          LISTENER, row -> questions.stream().map(row::text).collect(Collectors.joining("_")));
    }
    if (number > 1) {
      warnings.accept(
          table.file()
              + ": nothing names its listeners, so each run through the test counts as another"
              + " person; --subject names their column");
    }
    return table.with(LISTENER, row -> LISTENER + " " + numberAt.get(row.place()));
  }
}
