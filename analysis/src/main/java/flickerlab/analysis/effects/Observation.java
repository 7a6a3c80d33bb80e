package flickerlab.analysis.effects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One number for one subject and one source, such as a score, a difference or a slope. */
public record Observation(String subject, String source, double value) {
  record Place(String subject, String source) {}

  /** Replaces several observations of one subject and source by their mean. */
  public static List<Observation> averagingRepeats(List<Observation> observations) {
    return listed(byPlace(observations), 0);
  }

  static Map<Place, Double> byPlace(List<Observation> observations) {
    return observations.stream()
        .collect(
            Collectors.groupingBy(
                each -> new Place(each.subject, each.source),
                LinkedHashMap::new,
                Collectors.averagingDouble(Observation::value)));
  }

  static List<Observation> listed(Map<Place, Double> values, double shift) {
    List<Observation> observations = new ArrayList<>();
    values.forEach(
        (place, value) ->
            observations.add(new Observation(place.subject, place.source, value + shift)));
    return observations;
  }
}
