package flickerlab.app.results;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Votes;
import flickerlab.analysis.effects.Factor;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.comparisons.GroupScales;
import flickerlab.pipeline.effects.Conditions;
import flickerlab.pipeline.effects.JodJackknife;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.scores.ClipPanel;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares the conditions of a study that gives each clip one score. */
record StudyConditions(ClipPanel panel, Workspace work) {
  private static @Nullable ClipLabel labelOf(Map<String, Stimulus> stimuli, String clip) {
    return Conditions.labelOf(requireNonNull(stimuli.get(clip)));
  }

  Conditions ofVotes(Votes votes) {
    Map<String, Stimulus> stimuli = panel.rated().stimuli();
    return Conditions.ofVotes(votes, clip -> labelOf(stimuli, clip));
  }

  Conditions ofComparisons(GroupScales scales) {
    Map<String, Stimulus> stimuli = panel.rated().stimuli();
    return JodJackknife.of(
        scales, clip -> labelOf(stimuli, clip.name()), work.threads(), work.progress());
  }

  /** Each condition's mean of some other votes than those that it is ranked by. */
  Map<String, Double> means(Votes votes) {
    Factor factor = ofVotes(votes).factor(Listener.SILENT);
    return factor.conditions().stream()
        .collect(Collectors.toMap(name -> name, name -> factor.mean(name).estimate()));
  }

  ConditionResults compare(Conditions conditions, Map<String, Double> mos) {
    return ConditionResults.of(
        conditions.factor(work.progress()),
        panel.higherIsBetter(),
        new ConditionResults.Extras(mos, meanBitRates()));
  }

  /** A condition has a bit rate only if each of its clips has. */
  private Map<String, Double> meanBitRates() {
    Map<String, Double> known = work.study().originals().bitRates();
    Map<String, Double> means =
        panel.stimuli().stream()
            .collect(
                Collectors.groupingBy(
                    Stimulus::treatment,
                    HashMap::new,
                    Collectors.averagingDouble(
                        clip -> known.getOrDefault(clip.name(), Double.NaN))));
    means.values().removeIf(mean -> mean.isNaN());
    return means;
  }
}
