package flickerlab.pipeline.effects;

import flickerlab.analysis.Votes;
import flickerlab.analysis.effects.Factor;
import flickerlab.analysis.effects.Observation;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.Listener;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the subjects' scores by condition. A condition is a label that several sources share, or
 * any label where there is only one source.
 */
public final class Conditions {
  private final Map<String, List<Observation>> byLabel = new LinkedHashMap<>();

  /** A study's test clips are labelled by their treatment. A reference is no condition. */
  public static @Nullable ClipLabel labelOf(Stimulus stimulus) {
    return stimulus.isReference()
        ? null
        : new ClipLabel(stimulus.source().name(), stimulus.treatment());
  }

  /** {@code labelOf} gives null for a clip that belongs to no condition. */
  public static Conditions ofVotes(Votes votes, Function<String, @Nullable ClipLabel> labelOf) {
    Conditions conditions = new Conditions();
    int[][] byStimulus = votes.byStimulus();
    for (int clip = 0; clip < byStimulus.length; clip++) {
      ClipLabel label = labelOf.apply(votes.stimuli().get(clip));
      if (label != null) {
        for (int vote : byStimulus[clip]) {
          conditions.add(label, votes.subjects().get(votes.subject()[vote]), votes.value()[vote]);
        }
      }
    }
    return conditions;
  }

  void add(ClipLabel label, String subject, double score) {
    byLabel
        .computeIfAbsent(label.condition(), name -> new ArrayList<>())
        .add(new Observation(subject, label.source(), score));
  }

  /** Returns the conditions, and warns of the labels that are none and of gaps in the design. */
  public Factor factor(Listener progress) {
    Set<String> allSources = sources(byLabel.values());
    Map<String, List<Observation>> shared = new LinkedHashMap<>(byLabel);
    shared.values().removeIf(own -> allSources.size() > 1 && sources(List.of(own)).size() == 1);
    Names.warn(
        progress::warning,
        "only one source has each of these labels, so they are not compared as conditions",
        byLabel.keySet().stream().filter(label -> !shared.containsKey(label)).toList());
    Factor factor = new Factor(shared);
    int sources = sources(shared.values()).size();
    Names.warn(
        progress::warning,
        "these conditions have no scores on some sources, so their means are adjusted for how"
            + " those sources were rated, and each contrast uses the sources that both have",
        factor.conditions().stream()
            .filter(name -> factor.sources(name).size() < sources)
            .toList());
    return factor;
  }

  private static Set<String> sources(Collection<List<Observation>> observations) {
    return observations.stream()
        .flatMap(List::stream)
        .map(Observation::source)
        .collect(Collectors.toSet());
  }
}
