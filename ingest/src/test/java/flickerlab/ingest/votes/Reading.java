package flickerlab.ingest.votes;

import static flickerlab.ingest.options.LayoutOption.FILE_PATTERN;
import static flickerlab.ingest.options.LayoutOption.WHERE;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.options.RatingOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What reading a table of votes gave: each clip's mean, or the refusal. */
record Reading(
    Map<String, Double> means,
    Map<String, Long> counts,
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
      return new Reading(
          means,
          votes.entrySet().stream()
              .collect(Collectors.toMap(Map.Entry::getKey, own -> own.getValue().getCount())),
          subjects,
          table.columns(),
          warnings,
          "");
    } catch (DataException e) {
      return new Reading(Map.of(), Map.of(), Set.of(), "", warnings, e.getMessage());
    }
  }

  static Reading of(Path file, String options) {
    return of(List.of(file), options);
  }

  private static final Pattern OPTION =
      Pattern.compile("--([a-z-]+)(?: (?!--)(?:\"([^\"]*)\"|(\\S+)))?");
  private static final Pattern OFFER = Pattern.compile("(?m)^  (--.*?): \\d+ ");

  /** Parses options as the command line does. */
  static GivenLayout layout(String options) {
    GivenLayout layout = GivenLayout.NONE;
    for (MatchResult found : OPTION.matcher(options).results().toList()) {
      LayoutOption option =
          LayoutOption.valueOf(found.group(1).toUpperCase(Locale.ROOT).replace('-', '_'));
      String value = found.group(2) == null ? found.group(3) : found.group(2);
      layout =
          value == null
              ? layout.with(option)
              : layout.adding(
                  option,
                  List.of(
                      value.split(Set.of(WHERE, FILE_PATTERN).contains(option) ? "\n" : ",", -1)));
    }
    return layout;
  }

  /** The options that the refusal offers, in its order. */
  List<String> remedies() {
    return OFFER.matcher(refusal).results().map(offer -> offer.group(1)).toList();
  }
}
