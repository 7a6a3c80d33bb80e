package flickerlab.data.sessions;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Picks the clips that a subject practises on. */
final class TrainingClips {
  private TrainingClips() {}

  /**
   * Chooses the training clips so that practice spans the scale. The sources take turns. The first
   * clip and every third after it is its source's strongest remaining flicker, and the others are
   * the mildest remaining, starting with the reference.
   */
  static List<Stimulus> choose(List<Stimulus> stimuli, int count) {
    Map<Source, Deque<Stimulus>> bySource =
        stimuli.stream()
            .sorted(
                Comparator.comparingInt(
                    stimulus -> stimulus.condition() == null ? 0 : stimulus.condition().poorQp()))
            .collect(
                Collectors.groupingBy(
                    Stimulus::source,
                    LinkedHashMap::new,
                    Collectors.toCollection(ArrayDeque::new)));
    Deque<Deque<Stimulus>> turns = new ArrayDeque<>(bySource.values());
    List<Stimulus> chosen = new ArrayList<>();
    while (chosen.size() < count && !turns.isEmpty()) {
      Deque<Stimulus> left = turns.remove();
      chosen.add(chosen.size() % 3 == 0 ? left.removeLast() : left.removeFirst());
      if (!left.isEmpty()) {
        turns.add(left);
      }
    }
    return chosen;
  }
}
