package flickerlab.analysis.effects;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.effects.Observation.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Some conditions, such as encoder settings, with each subject's score of each source under them.
 */
public final class Factor {
  private final Map<String, Map<Place, Double>> scores = new LinkedHashMap<>();
  private final Map<String, List<Observation>> adjusted = new LinkedHashMap<>();

  /** Every condition needs an observation. A subject's repeats of one source are averaged. */
  public Factor(Map<String, List<Observation>> byCondition) {
    List<TwoWayFit.Cell> clipMeans = new ArrayList<>();
    byCondition.forEach(
        (condition, observations) -> {
          scores.put(condition, Observation.byPlace(observations));
          observations.stream()
              .collect(
                  Collectors.groupingBy(
                      Observation::source, Collectors.averagingDouble(Observation::value)))
              .forEach(
                  (source, mean) -> clipMeans.add(new TwoWayFit.Cell(condition, source, mean)));
        });
    if (!clipMeans.isEmpty()) {
      adjustForMissingSources(new TwoWayFit(clipMeans));
    }
  }

  /**
   * A condition that lacks the hardest source would otherwise rank too high. So its scores lose the
   * mean effect of the sources that it has, which is zero if it has them all.
   */
  private void adjustForMissingSources(TwoWayFit bySource) {
    scores.forEach(
        (condition, own) -> {
          double shift =
              sources(condition).stream().mapToDouble(bySource::columnEffect).average().orElse(0);
          adjusted.put(condition, Observation.listed(own, -shift));
        });
  }

  public List<String> conditions() {
    return List.copyOf(scores.keySet());
  }

  /** The sources that have scores under a condition. */
  public Set<String> sources(String condition) {
    return requireNonNull(scores.get(condition)).keySet().stream()
        .map(Place::source)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A condition's mean score, as it would be over all the sources. */
  public Effect mean(String condition) {
    return Effect.of(requireNonNull(adjusted.get(condition))).orElseThrow();
  }

  /**
   * The first condition less the second, wherever one subject scored one source under both. The
   * result is empty if nobody did.
   */
  public Optional<Effect> difference(String first, String second) {
    Map<Place, Double> others = requireNonNull(scores.get(second));
    List<Observation> differences = new ArrayList<>();
    requireNonNull(scores.get(first))
        .forEach(
            (place, score) -> {
              Double other = others.get(place);
              if (other != null) {
                differences.add(new Observation(place.subject(), place.source(), score - other));
              }
            });
    return Effect.of(differences);
  }

  /** Tests whether the conditions differ at all, on the subjects who have a mean under each. */
  public Optional<RepeatedMeasures> overall() {
    List<TwoWayFit> fits = adjusted.values().stream().map(Effect::fit).toList();
    return RepeatedMeasures.of(
        fits.stream()
            .limit(1)
            .flatMap(fit -> fit.rows().stream())
            .filter(subject -> fits.stream().allMatch(fit -> fit.rows().contains(subject)))
            .map(subject -> fits.stream().mapToDouble(fit -> fit.rowMean(subject)).toArray())
            .toList());
  }
}
