package flickerlab.data.votes;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.files.DataException;
import flickerlab.data.tables.GivenLayout;
import flickerlab.data.tables.RatingOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** What reading a table of votes gave: each clip's mean, or the refusal. */
record Reading(
    Map<String, Double> means,
    Set<String> subjects,
    String readAs,
    List<String> warnings,
    String refusal) {
  /** The options are given as on the command line. */
  static Reading of(List<Path> files, String options) {
    Map<String, DoubleSummaryStatistics> votes = new LinkedHashMap<>();
    Set<String> subjects = new LinkedHashSet<>();
    List<String> warnings = new ArrayList<>();
    try {
      VoteTable table =
          VoteTable.read(
              files,
              new RatingOptions(layout(options), OptionalDouble.empty(), null, false),
              warnings::add,
              (stimulus, subject, session, vote) -> {
                subjects.add(subject);
                DoubleStream.of(vote)
                    .filter(Double::isFinite)
                    .forEach(
                        votes.computeIfAbsent(stimulus, name -> new DoubleSummaryStatistics()));
              });
      Map<String, Double> means = new LinkedHashMap<>();
      votes.forEach((clip, own) -> means.put(clip, own.getAverage()));
      return new Reading(means, subjects, table.columns(), warnings, "");
    } catch (DataException e) {
      return new Reading(Map.of(), Set.of(), "", warnings, e.getMessage());
    }
  }

  static Reading of(Path file, String options) {
    return of(List.of(file), options);
  }

  private static final Pattern OPTION =
      Pattern.compile("--([a-z]+) (?:\"([^\"]*)\"|([^\\s;]*[^\\s;,]))");

  private static GivenLayout layout(String options) {
    Map<String, String> given = new HashMap<>();
    OPTION
        .matcher(options)
        .results()
        .forEach(
            option ->
                given.put(option.group(1), requireNonNullElse(option.group(2), option.group(3))));
    Function<String, List<String>> list =
        flag -> given.containsKey(flag) ? List.of(given.get(flag).split(",", -1)) : List.of();
    return new GivenLayout(
        given.get("subject"),
        list.apply("clip"),
        given.get("vote"),
        null,
        list.apply("voters"),
        list.apply("ignore"),
        given.containsKey("rows") ? given.get("rows").equals("subjects") : null,
        list.apply("where"),
        list.apply("variable"));
  }

  /** The options that the refusal offers, in its order. */
  List<String> remedies() {
    return OPTION.matcher(refusal).results().map(MatchResult::group).toList();
  }
}
