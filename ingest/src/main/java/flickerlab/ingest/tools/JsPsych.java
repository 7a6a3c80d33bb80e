package flickerlab.ingest.tools;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.WHERE;
import static java.util.Objects.requireNonNull;

import flickerlab.data.files.DataException;
import flickerlab.ingest.formats.TableFile;
import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Cells;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The data of jsPsych, which has a row for each screen. A clip's vote is the response on its own
 * screen or on one that follows it.
 */
final class JsPsych {

  private static final List<String> OWN_SUBJECTS = List.of("prolific_pid", "workerid", "run_id");

  /** These differ between two showings of a clip, and are no conditions. */
  private static final List<String> BOOKKEEPING =
      List.of("internal_node_id", "slider_start", "start");

  /** A survey's response is an object, which is a vote if it has one answer. */
  private static final Pattern ONE_ANSWER = Pattern.compile("\\{\"[^\"]*\":\"?([-\\d.]*)\"?\\}");

  /** So many responses that are all alike, or all to one clip, are unlikely to be the votes. */
  private static final int MIN_FOR_DOUBT = 6;

  /** A numeric response, with the clip that was last shown and the number of that showing. */
  private record Response(Table.Row row, String clip, int showing, String vote) {
    /** Questions are told apart by their plugins. */
    String question() {
      return row.text("trial_type");
    }

    String prompt() {
      return row.text("stimulus");
    }
  }

  private JsPsych() {}

  static Optional<ToolExport> recognise(
      TableFile file, GivenLayout given, Consumer<String> warnings) {
    Table table = file.table();
    // An experiment that saves its votes under a usual title is read as any other table.
    if (!table.columns().containsAll(List.of("trial_type", "trial_index"))
        || (!given.has(VOTE)
            && Titles.VOTE.in(table).isPresent()
            && table.column(List.of("response")).isEmpty())) {
      return Optional.empty();
    }
    Column people =
        given
            .column(SUBJECT, table)
            .or(() -> Titles.SUBJECT.in(table))
            .orElseGet(() -> table.cells(table.column(OWN_SUBJECTS).orElse(Table.FILE_NAME)));
    int subject = people.index();
    Set<String> selected =
        given.select(table).rows().stream().map(Table.Row::place).collect(Collectors.toSet());
    int voteColumn = given.one(VOTE).map(table::named).orElseGet(() -> voteColumn(table));
    List<Response> votes =
        oneForEachShowing(
            table,
            responses(table, given, subject, voteColumn).stream()
                .filter(response -> selected.contains(response.row.place()))
                .toList(),
            warnings);
    DataException.require(
        given.has(VOTE)
            || votes.size() < MIN_FOR_DOUBT
            || votes.stream().map(Response::vote).distinct().count() > 1,
        table.file(),
        "is jsPsych's data, and every response to a clip is the same, as a button that only goes on"
            + " would give; save the votes in a column of their own, and name it with --vote");
    DataException.require(
        given.has(CLIP)
            || votes.size() < MIN_FOR_DOUBT
            || votes.stream().map(Response::clip).distinct().count() > 1,
        table.file(),
        "is jsPsych's data, and every response follows "
            + votes.get(0).clip
            + ", which may be a pause between the clips; name the clips' column with --clip");
    if (votes.stream().anyMatch(vote -> vote.question().matches(".*(button|likert).*"))
        && !given.has(VOTE)) {
      warnings.accept(
          table.file()
              + ": jsPsych stores a button's place, counted from 0, and not its label; the scores"
              + " are on that scale");
    }
    Map<String, Response> byPlace =
        votes.stream().collect(Collectors.toMap(vote -> vote.row.place(), vote -> vote));
    Function<Table.Row, Response> of = row -> requireNonNull(byPlace.get(row.place()));
    String clipTitle = !given.has(CLIP) ? "stimulus" : String.join("+", given.list(CLIP));
    String voteTitle = table.label(voteColumn);
    Table tidy =
        table
            .where(row -> byPlace.containsKey(row.place()))
            .with(clipTitle, row -> of.apply(row).clip)
            .with(voteTitle, row -> of.apply(row).vote);
    GivenLayout layout =
        given
            .with(CLIP, clipTitle)
            .with(VOTE, voteTitle)
            .adding(IGNORE, BOOKKEEPING.stream().filter(table::has).toList());
    if (!given.has(SUBJECT)
        && Titles.SUBJECT.in(table).isEmpty()
        && (subject != Table.FILE_NAME || file.files() == 1)) {
      layout = layout.with(SUBJECT, people.label());
    }
    return Optional.of(
        new ToolExport(
            file.as("jsPsych's data", ToolExport.withShortNames(tidy, clipTitle)), layout));
  }

  private static List<Response> responses(Table table, GivenLayout given, int subject, int vote) {
    List<Table.Row> rows = table.rows();
    Function<Table.Row, Optional<String>> clipOf = clipFinder(table, given, rows);
    List<Response> responses = new ArrayList<>();
    Set<List<String>> screens = new HashSet<>();
    String clip = "";
    int showing = 0;
    for (int i = 0; i < rows.size(); i++) {
      Table.Row row = rows.get(i);
      DataException.require(
          subject != Table.FILE_NAME
              || given.has(SUBJECT)
              || screens.add(List.of(row.text(subject), row.text("trial_index"))),
          table.file(),
          "is jsPsych's data of more than one run, and does not show whose each is; name the"
              + " subjects' column with --subject");
      boolean sameRun =
          i > 0
              && row.text(subject).equals(rows.get(i - 1).text(subject))
              && row.text(Table.FILE_NAME).equals(rows.get(i - 1).text(Table.FILE_NAME));
      Optional<String> shown = clipOf.apply(row);
      showing +=
          shown.isPresent() && !(sameRun && shown.get().equals(clip) && isSameShowing(row, given))
              ? 1
              : 0;
      clip = shown.orElse(sameRun ? clip : "");
      Matcher answer = ONE_ANSWER.matcher(row.text(vote));
      String value = answer.matches() ? answer.group(1) : row.text(vote);
      if (!clip.isEmpty() && Cells.isNumber(value)) {
        responses.add(new Response(row, clip, showing, value));
      }
    }
    return responses;
  }

  /** A column of the user's own may name the clip on its rating screen as well as on its own. */
  private static boolean isSameShowing(Table.Row row, GivenLayout given) {
    return given.has(CLIP) && !row.text("trial_type").startsWith("video");
  }

  /**
   * Version 6.3 renamed the response. Before that, a key was stored as its code, which is no vote.
   */
  private static int voteColumn(Table table) {
    Optional<Column> own = Titles.VOTE.in(table);
    List<Integer> columns =
        Stream.of("response", "button_pressed", "responses")
            .map(table.columns()::indexOf)
            .filter(column -> column >= 0)
            .toList();
    if (own.isPresent() || columns.size() != 1) {
      throw new Doubt(
              table.file(),
              "is jsPsych's data, and does not show which column holds the votes; --vote names it")
          .offerEach(
              VOTE,
              table.spell(
                  Stream.concat(own.map(Column::index).stream(), columns.stream()).toList()));
    }
    return columns.get(0);
  }

  /**
   * The stimulus is a list of one clip's formats, or HTML. Pictures count only where there is no
   * video, as they may be fixation marks.
   */
  private static Function<Table.Row, Optional<String>> clipFinder(
      Table table, GivenLayout given, List<Table.Row> rows) {
    List<Integer> columns = table.named(given.list(CLIP));
    int stimulus = table.columns().indexOf("stimulus");
    if (columns.size() > 1 && columns.contains(stimulus)) {
      Function<Table.Row, Optional<String>> media = clipFinder(table, GivenLayout.NONE, rows);
      return row ->
          media
              .apply(row)
              .map(
                  clip ->
                      columns.stream()
                          .map(column -> column == stimulus ? Names.stem(clip) : row.text(column))
                          .collect(Collectors.joining("_")));
    }
    if (!columns.isEmpty()) {
      // A level may well be called none, so only what jsPsych itself writes for nothing is missing.
      return row ->
          Optional.of(row)
              .filter(
                  named ->
                      columns.stream().noneMatch(column -> named.text(column).matches("|null|NA")))
              .map(named -> columns.stream().map(named::text).collect(Collectors.joining("_")));
    }
    Pattern path =
        Stream.of(Names.VIDEO_EXTENSIONS, Names.PICTURE_EXTENSIONS)
            .map(
                extensions ->
                    Pattern.compile(
                        "(?i)(?:^|[\"'=,])([^\"'=,<>\\[\\]]{1,1000}\\.(?:"
                            + extensions
                            + "))(?![\\w.])"))
            .filter(
                pattern ->
                    rows.stream().anyMatch(row -> pattern.matcher(row.text("stimulus")).find()))
            .findFirst()
            .orElseThrow(
                () ->
                    new DataException(
                        table.file(),
                        "is jsPsych's data, and no stimulus in it is a video or a picture; name the"
                            + " clips' column with --clip"));
    return row ->
        path.matcher(row.text("stimulus")).results().findFirst().map(match -> match.group(1));
  }

  /**
   * A question that follows most clips is a rating. One that follows few is a break's button or a
   * closing questionnaire.
   */
  private static List<Response> oneForEachShowing(
      Table table, List<Response> responses, Consumer<String> warnings) {
    Map<String, List<Response>> byQuestion =
        responses.stream()
            .collect(
                Collectors.groupingBy(Response::question, LinkedHashMap::new, Collectors.toList()));
    long showings = showings(responses);
    List<String> usual =
        byQuestion.keySet().stream()
            .filter(
                question -> 2 * showings(byQuestion.getOrDefault(question, List.of())) > showings)
            .toList();
    DataException.require(
        !responses.isEmpty(),
        table.file(),
        "is jsPsych's data, and no response to a clip is a number; name the column of votes with"
            + " --vote");
    if (usual.size() != 1) {
      throw new Doubt(
              table.file(), "is jsPsych's data, with more than one kind of response to the clips")
          .offerEach(
              WHERE,
              byQuestion.keySet().stream().map(question -> "trial_type=" + question).toList());
    }
    List<Response> asked = withUsualPrompt(byQuestion.getOrDefault(usual.get(0), List.of()));
    if (2L * asked.size() > 3 * showings(asked)) {
      throw new Doubt(
              table.file(),
              "is jsPsych's data, with more than one question after each clip; --where chooses one")
          .offerEach(
              WHERE,
              asked.stream()
                  .map(Response::prompt)
                  .distinct()
                  .filter(prompt -> prompt.matches("[^\"$`!\\\\\\n]+"))
                  .limit(8)
                  .map(prompt -> "stimulus=" + prompt)
                  .toList());
    }
    Set<String> places =
        asked.stream().map(response -> response.row.place()).collect(Collectors.toSet());
    Set<Integer> answered = new HashSet<>();
    Map<Boolean, List<Response>> isVote =
        responses.stream()
            .collect(
                Collectors.partitioningBy(
                    response ->
                        places.contains(response.row.place()) && answered.add(response.showing)));
    Names.warn(
        warnings,
        "responses that are not a clip's rating are left out",
        isVote.getOrDefault(false, List.of()).stream()
            .map(response -> response.row.place())
            .toList());
    return isVote.getOrDefault(true, List.of());
  }

  private static long showings(List<Response> responses) {
    return responses.stream().map(Response::showing).distinct().count();
  }

  /**
   * Where one prompt follows nearly every clip and another very few, the other asks something else.
   */
  private static List<Response> withUsualPrompt(List<Response> asked) {
    Map<String, Long> uses =
        asked.stream().collect(Collectors.groupingBy(Response::prompt, Collectors.counting()));
    long most = Collections.max(uses.values());
    boolean followsSeveralClips =
        asked.stream()
                .filter(response -> uses.getOrDefault(response.prompt(), 0L) == most)
                .map(Response::clip)
                .distinct()
                .count()
            > 1;
    return followsSeveralClips && 2 * most > asked.size()
        ? asked.stream()
            .filter(response -> 2 * uses.getOrDefault(response.prompt(), 0L) > most)
            .toList()
        : asked;
  }
}
