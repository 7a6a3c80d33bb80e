package flickerlab.data.sessions;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Pairs of clips within each source, balanced over the panel. A new subject gets the pairs that
 * have been planned least often, each in the order that it has had less often. The subject's seed
 * settles ties.
 */
final class BalancedPairs implements TrialDesign {
  /** Two clips, in the order in which they are shown. */
  private record Pair(Stimulus first, Stimulus second) {
    Pair reversed() {
      return new Pair(second, first);
    }
  }

  private final Protocol.Pairs design;
  private final Supplier<List<PlannedTrial>> earlier;

  /** How often each pair has been planned. It is read when it is first needed, and then kept up. */
  private @Nullable Map<Pair, Integer> planned;

  BalancedPairs(Protocol.Pairs design, Supplier<List<PlannedTrial>> earlier) {
    this.design = design;
    this.earlier = earlier;
  }

  private Map<Pair, Integer> planned() {
    if (planned == null) {
      Map<Pair, Integer> counts = new HashMap<>();
      earlier
          .get()
          .forEach(
              trial ->
                  counts.merge(new Pair(trial.clips().get(0), trial.stimulus()), 1, Integer::sum));
      planned = counts;
    }
    return planned;
  }

  private int timesPlanned(Pair pair) {
    return planned().getOrDefault(pair, 0);
  }

  /** Each practice clip meets its reference, which is first and second in turn. */
  @Override
  public List<PlannedTrial> training(List<Stimulus> stimuli, int count) {
    List<PlannedTrial> trials = new ArrayList<>();
    for (Stimulus clip :
        TrainingClips.choose(
            stimuli.stream().filter(stimulus -> !stimulus.isReference()).toList(), count)) {
      Pair pair = new Pair(clip.referenceAmong(stimuli), clip);
      trials.add(trial(trials.size() % 2 == 0 ? pair : pair.reversed()));
    }
    return trials;
  }

  @Override
  public List<PlannedTrial> tests(List<Stimulus> stimuli, Seat seat) {
    Random random = seat.random("pairs");
    List<Pair> chosen = new ArrayList<>();
    for (List<Stimulus> clips :
        stimuli.stream()
            .collect(
                Collectors.groupingBy(Stimulus::source, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      allPairs(clips, random).stream()
          .sorted(
              Comparator.comparingInt(pair -> timesPlanned(pair) + timesPlanned(pair.reversed())))
          .limit(trialsFor(clips.size()))
          .map(pair -> timesPlanned(pair.reversed()) < timesPlanned(pair) ? pair.reversed() : pair)
          .forEach(chosen::add);
    }
    chosen.forEach(pair -> planned().merge(pair, 1, Integer::sum));
    return chosen.stream().map(this::trial).toList();
  }

  /**
   * Every pair once, shuffled. A clip is first against every other one of its partners, so it is
   * first as often as second, to within one.
   */
  private static List<Pair> allPairs(List<Stimulus> ofOneSource, Random random) {
    List<Stimulus> clips = new ArrayList<>(ofOneSource);
    Collections.shuffle(clips, random);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < clips.size(); i++) {
      for (int j = i + 1; j < clips.size(); j++) {
        Pair pair = new Pair(clips.get(i), clips.get(j));
        pairs.add((i + j) % 2 == 0 ? pair.reversed() : pair);
      }
    }
    Collections.shuffle(pairs, random);
    return pairs;
  }

  private PlannedTrial trial(Pair pair) {
    return new PlannedTrial(0, pair.second, PlannedTrial.Partner.of(pair.first, design));
  }

  @Override
  public int trialsFor(int stimuli) {
    int all = stimuli * (stimuli - 1) / 2;
    return design.perSource() == 0 ? all : Math.min(all, design.perSource());
  }

  @Override
  public double seconds(Source source) {
    return design.sideBySide() ? source.seconds() : 2 * source.seconds() + design.gapSeconds();
  }
}
