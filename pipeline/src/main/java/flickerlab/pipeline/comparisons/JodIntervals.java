package flickerlab.pipeline.comparisons;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Interval;
import flickerlab.analysis.SubjectBootstrap;
import flickerlab.analysis.comparisons.Contest;
import flickerlab.analysis.comparisons.JodScale;
import flickerlab.model.Workers;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.protocols.Seeds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each JOD its interval, by scaling panels that are drawn from the subjects of its group. */
public record JodIntervals(int resamples, long seed, int threads, Listener progress) {

  /** With fewer subjects than this, the resamples vary too little to give an interval at all. */
  public static final int MIN_SUBJECTS = 5;

  /** An interval is given only if at least this share of the resamples can score the clip. */
  private static final double MIN_SCORED_SHARE = 0.75;

  /**
   * Every resample of unanimous choices is the same, so an interval from them would have no width.
   */
  private static final String UNANIMOUS =
      "no interval, as unanimous choices leave its distance open, and the true one may be greater";

  /**
   * Every clip of every group, with each group's clips from the highest score down, part by part.
   */
  public List<Jod> of(GroupScales scales) {
    Meter meter = new Meter(progress, "Resampling", (double) resamples * scales.byGroup().size());
    List<Jod> jods = new ArrayList<>();
    scales
        .byGroup()
        .forEach((group, scale) -> jods.addAll(of(group, scale, resampled(group, scale, meter))));
    meter.finish();
    return jods;
  }

  private List<double[]> resampled(String group, JodScale scale, Meter meter) {
    List<String> subjects = scale.tournament().subjects();
    return Workers.map(
        threads,
        IntStream.range(0, subjects.size() < MIN_SUBJECTS ? 0 : resamples).boxed().toList(),
        number -> {
          Map<String, Integer> copies =
              SubjectBootstrap.draw(
                  subjects, Seeds.stream(seed, "resample", group, number.toString()));
          meter.advance(1);
          return scale.rescored(subject -> copies.getOrDefault(subject, 0));
        });
  }

  private List<Jod> of(String group, JodScale scale, List<double[]> resampled) {
    Map<String, List<Contest>> contests = new HashMap<>();
    scale
        .tournament()
        .contests()
        .forEach(
            contest ->
                Stream.of(contest.first(), contest.second())
                    .forEach(
                        clip ->
                            contests
                                .computeIfAbsent(clip, name -> new ArrayList<>())
                                .add(contest)));
    Map<String, Integer> parts = scale.parts();
    Set<String> unbounded = scale.unbounded();
    List<Jod> jods = new ArrayList<>();
    for (String clip : scale.tournament().clips()) {
      int index = jods.size();
      List<Contest> own = requireNonNull(contests.get(clip));
      int subjects = (int) own.stream().map(Contest::subject).distinct().count();
      double[] estimates =
          resampled.stream()
              .mapToDouble(scores -> scores[index])
              .filter(Double::isFinite)
              .toArray();
      Optional<String> obstacle =
          unbounded.contains(clip)
              ? Optional.of(UNANIMOUS)
              : obstacle(scale, clip, subjects, estimates.length);
      String caution =
          subjects < Resampling.MIN_SUBJECTS
              ? "with under "
                  + Resampling.MIN_SUBJECTS
                  + " subjects the interval is somewhat too narrow"
              : null;
      jods.add(
          new Jod(
              group,
              clip,
              scale.score(clip),
              obstacle.isPresent() ? Optional.empty() : Interval.bootstrap95(estimates, subjects),
              subjects,
              Math.round(own.stream().mapToDouble(Contest::trials).sum()),
              requireNonNull(parts.get(clip)),
              obstacle.orElse(caution)));
    }
    jods.sort(Comparator.comparingInt(Jod::part).thenComparingDouble(jod -> -jod.score()));
    return jods;
  }

  private Optional<String> obstacle(
      JodScale scale, String clip, int subjects, int scoredResamples) {
    if (scale.isReference(clip)) {
      return Optional.of("the reference is 0 by definition");
    }
    if (subjects < MIN_SUBJECTS) {
      return Optional.of("an interval needs " + MIN_SUBJECTS + " subjects");
    }
    if (resamples == 0) {
      return Optional.of("no resamples were asked for");
    }
    return scoredResamples < MIN_SCORED_SHARE * resamples
        ? Optional.of("no interval, as too few subjects link it to the rest")
        : Optional.empty();
  }
}
