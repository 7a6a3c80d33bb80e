package flickerlab.app.results;

import flickerlab.analysis.ClaimChances;
import flickerlab.analysis.Interval;
import flickerlab.app.Power;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.simulation.Rehearsal;
import flickerlab.protocols.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums up simulated panels of one size against the truth that they were drawn from. */
public final class PowerSummary {
  private PowerSummary() {}

  /**
   * {@code sources} holds the numbers of sources to give the claims' chances for, or is empty for
   * the usual ones.
   */
  public static Power.PanelSize of(
      int subjects,
      List<Rehearsal.Outcome> outcomes,
      Map<String, @Nullable Double> truth,
      List<Integer> sources,
      long seed) {
    return new Power.PanelSize(
        subjects,
        outcomes.stream().mapToDouble(Rehearsal.Outcome::scoreHalfWidth).average().orElseThrow(),
        truth.entrySet().stream()
            .map(entry -> precision(entry.getKey(), entry.getValue(), outcomes))
            .toList(),
        claims(subjects, outcomes, sources, seed),
        (double) outcomes.stream().filter(Rehearsal.Outcome::beatsSpeedRule).count()
            / outcomes.size());
  }

  private static List<Power.Chances> claims(
      int subjects, List<Rehearsal.Outcome> outcomes, List<Integer> sources, long seed) {
    List<List<ClaimChances.Contest>> panels =
        outcomes.stream()
            .map(Rehearsal.Outcome::contests)
            .filter(contests -> contests.size() > 1)
            .toList();
    if (panels.isEmpty()) {
      return List.of();
    }
    ClaimChances chances = new ClaimChances(panels, subjects);
    return (sources.isEmpty() ? Stream.of(panels.get(0).size(), 8, 12, 24) : sources.stream())
        .distinct()
        .sorted()
        .map(
            count -> {
              Random random = Seeds.stream(seed, "claims", count.toString());
              return new Power.Chances(
                  count,
                  chances.onTheseClips(count, random),
                  chances.onOtherFootage(count, random));
            })
        .toList();
  }

  private static Power.Precision precision(
      String name, @Nullable Double truth, List<Rehearsal.Outcome> outcomes) {
    double[] values =
        outcomes.stream()
            .map(outcome -> outcome.values().get(name))
            .filter(Objects::nonNull)
            .mapToDouble(value -> value)
            .toArray();
    List<Interval> intervals =
        outcomes.stream()
            .flatMap(outcome -> Stream.ofNullable(outcome.intervals().get(name)))
            .toList();
    return new Power.Precision(
        name,
        truth,
        (double) values.length / outcomes.size(),
        Json.orNull(Arrays.stream(values).average()),
        Json.orNull(intervals.stream().mapToDouble(interval -> interval.width() / 2).average()),
        truth == null
            ? null
            : Json.orNull(
                intervals.stream()
                    .mapToDouble(interval -> interval.contains(truth) ? 1 : 0)
                    .average()));
  }
}
