package flickerlab.pipeline.comparisons;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.comparisons.Contest;
import flickerlab.analysis.comparisons.Habits;
import flickerlab.analysis.comparisons.JodScale;
import flickerlab.analysis.comparisons.Tournament;
import flickerlab.ingest.choices.ChoiceTable;
import flickerlab.ingest.tables.Names;
import flickerlab.model.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scale for each group of clips, such as each source, by the group's name. */
public record GroupScales(Map<String, JodScale> byGroup) {
  /** {@code referencesOf} picks the references from the names of a group's clips. */
  public static GroupScales of(
      Map<String, List<Contest>> contests, Function<Set<String>, Set<String>> referencesOf) {
    Map<String, JodScale> scales = new LinkedHashMap<>();
    contests.forEach(
        (group, own) -> {
          Set<String> clips =
              own.stream()
                  .flatMap(contest -> Stream.of(contest.first(), contest.second()))
                  .collect(Collectors.toSet());
          scales.put(group, new JodScale(new Tournament(own, referencesOf.apply(clips)::contains)));
        });
    return new GroupScales(scales);
  }

  /** Scales a table's groups, in the order in which they first come up. */
  public static GroupScales of(ChoiceTable table, Function<Set<String>, Set<String>> referencesOf) {
    Map<String, List<Contest>> contests = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row ->
                contests
                    .computeIfAbsent(row.group(), group -> new ArrayList<>())
                    .add(
                        new Contest(
                            row.subject(),
                            row.first(),
                            row.second(),
                            row.firstWins(),
                            row.secondWins())));
    return of(contests, referencesOf);
  }

  /** One subject's contests in one group, and the scale that the others give without them. */
  public record HeldOutSubject(String subject, List<Contest> own, JodScale others) {
    public Habits habits() {
      return Habits.of(own, others);
    }
  }

  /**
   * Measures each subject against everyone else, group by group, and adds the groups up.
   *
   * @param counts whether a subject is among those whom the others are measured against
   */
  public <R> Map<String, R> bySubject(
      Predicate<String> counts,
      int threads,
      Function<HeldOutSubject, R> measure,
      BinaryOperator<R> sum) {
    Map<String, R> results = new TreeMap<>();
    for (JodScale scale : byGroup.values()) {
      Map<String, List<Contest>> contests =
          scale.tournament().contests().stream().collect(Collectors.groupingBy(Contest::subject));
      Workers.map(
              threads,
              scale.tournament().subjects(),
              subject ->
                  Map.entry(
                      subject,
                      measure.apply(
                          new HeldOutSubject(
                              subject,
                              requireNonNull(contests.get(subject)),
                              scale.with(
                                  other -> counts.test(other) && !other.equals(subject) ? 1 : 0)))))
          .forEach(measured -> results.merge(measured.getKey(), measured.getValue(), sum));
    }
    return results;
  }

  /** A sentence for each group whose clips are not all linked. */
  public List<String> unlinked() {
    List<String> sentences = new ArrayList<>();
    byGroup.forEach(
        (group, scale) -> {
          Map<String, Integer> partOf = scale.parts();
          Map<Integer, List<String>> parts =
              scale.tournament().clips().stream()
                  .collect(
                      Collectors.groupingBy(
                          clip -> requireNonNull(partOf.get(clip)),
                          TreeMap::new,
                          Collectors.toList()));
          if (parts.size() > 1) {
            sentences.add(
                (group.isEmpty() ? "" : "in '" + group + "', ")
                    + "no chain of comparisons links these sets of clips, so each is scaled apart"
                    + " and its scores cannot be set against another's: "
                    + Names.some(
                        parts.values().stream()
                            .map(clips -> "(" + Names.some(clips, 4) + ")")
                            .toList(),
                        6));
          }
        });
    return sentences;
  }
}
