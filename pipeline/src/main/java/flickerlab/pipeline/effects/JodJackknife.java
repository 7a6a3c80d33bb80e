package flickerlab.pipeline.effects;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.comparisons.JodScale;
import flickerlab.ingest.rules.ClipLabels.Clip;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.ingest.tables.Names;
import flickerlab.model.Workers;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.comparisons.GroupScales;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives each subject a score of each clip from paired comparisons, so that JODs are tested as votes
 * are. A JOD θ is scaled from the whole panel of n, and again without each subject i. That
 * subject's jackknife pseudo-value is
 *
 * <pre>
 * θ + (n − 1) (mean of the θ₋ⱼ − θ₋ᵢ)
 * </pre>
 *
 * <p>These have the mean θ, and their variance over n is the jackknife's variance of θ. Resampling
 * the sources instead would give intervals that are far too narrow for the few that studies have.
 */
public final class JodJackknife {
  private final Function<Clip, @Nullable ClipLabel> labelOf;
  private final int threads;
  private final List<String> subjects;
  private final Conditions conditions = new Conditions();
  private final List<String> unlinked = new ArrayList<>();
  private boolean anyIsUnbounded;

  private JodJackknife(
      GroupScales scales, Function<Clip, @Nullable ClipLabel> labelOf, int threads) {
    this.labelOf = labelOf;
    this.threads = threads;
    subjects =
        scales.byGroup().values().stream()
            .flatMap(scale -> scale.tournament().subjects().stream())
            .distinct()
            .toList();
    scales.byGroup().forEach(this::add);
  }

  /** {@code labelOf} gives null for a clip that belongs to no condition. */
  public static Conditions of(
      GroupScales scales,
      Function<Clip, @Nullable ClipLabel> labelOf,
      int threads,
      Listener progress) {
    JodJackknife jackknife = new JodJackknife(scales, labelOf, threads);
    Names.warn(
        progress::warning,
        "these clips are left out of the conditions, because at most one subject's comparisons"
            + " link them to the rest of their source",
        jackknife.unlinked);
    if (jackknife.anyIsUnbounded) {
      progress.warning(
          "some clips won or lost all their comparisons, so the conditions may be further apart"
              + " than their JODs and intervals say");
    }
    return jackknife.conditions;
  }

  private void add(String group, JodScale scale) {
    List<String> clips = List.copyOf(scale.tournament().clips());
    Set<String> own = Set.copyOf(scale.tournament().subjects());
    double[] whole = clips.stream().mapToDouble(scale::score).toArray();
    List<double[]> without =
        Workers.map(
            threads,
            subjects,
            subject ->
                own.contains(subject) && subjects.size() > 1
                    ? scale.rescored(other -> other.equals(subject) ? 0 : 1)
                    : whole);
    Map<String, ClipLabel> labels = comparable(group, scale);
    for (int index = 0; index < clips.size(); index++) {
      int clip = index;
      ClipLabel label = labels.get(clips.get(clip));
      double[] again = without.stream().mapToDouble(scores -> scores[clip]).toArray();
      if (label != null && Arrays.stream(again).anyMatch(Double::isNaN)) {
        unlinked.add(clips.get(clip));
      } else if (label != null) {
        addPseudoValues(label, whole[clip], again);
      }
    }
    anyIsUnbounded |= scale.unbounded().stream().anyMatch(labels::containsKey);
  }

  private void addPseudoValues(ClipLabel label, double jod, double[] withoutEach) {
    double mean = StatUtils.mean(withoutEach);
    for (int i = 0; i < withoutEach.length; i++) {
      conditions.add(
          label, subjects.get(i), jod + (withoutEach.length - 1) * (mean - withoutEach[i]));
    }
  }

  /**
   * The labelled clips whose scores can be set against each other. Of each source, those are the
   * ones in the reference's part or else in its largest part.
   */
  private Map<String, ClipLabel> comparable(String group, JodScale scale) {
    Map<String, ClipLabel> labels = new LinkedHashMap<>();
    for (String clip : scale.tournament().clips()) {
      ClipLabel label = labelOf.apply(new Clip(group, clip));
      if (label != null) {
        labels.put(clip, label);
      }
    }
    Map<String, Integer> partOf = scale.parts();
    Map<String, Map<Integer, List<String>>> partsBySource =
        labels.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    clip -> requireNonNull(labels.get(clip)).source(),
                    Collectors.groupingBy(clip -> requireNonNull(partOf.get(clip)))));
    for (Map<Integer, List<String>> parts : partsBySource.values()) {
      parts.values().stream()
          .sorted(
              Comparator.<List<String>, Boolean>comparing(
                      part -> !scale.reachesReference(part.get(0)))
                  .thenComparingInt(part -> -part.size()))
          .skip(1)
          .flatMap(List::stream)
          .forEach(
              clip -> {
                labels.remove(clip);
                unlinked.add(clip);
              });
    }
    return labels;
  }
}
