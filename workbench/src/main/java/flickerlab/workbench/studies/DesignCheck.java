package flickerlab.workbench.studies;

import flickerlab.data.Study;
import flickerlab.data.files.DataException;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.messages.Message;
import flickerlab.messages.Part;
import flickerlab.protocols.Condition;
import flickerlab.protocols.Protocol;
import flickerlab.video.FrameRate;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses a change of the design that the study's sources or ratings cannot follow. */
final class DesignCheck {
  private DesignCheck() {}

  /** What was wrong before is let through, so that it cannot stand in the way of another change. */
  static void require(Study study, Protocol changed) {
    Set<Source> withOwnClips =
        study.clips().stimuli().values().stream()
            .filter(stimulus -> stimulus.label() != null)
            .map(Stimulus::source)
            .collect(Collectors.toSet());
    for (Source source : study.includedSources()) {
      double rate = new FrameRate(source.rateNumerator(), source.rateDenominator()).nominal();
      for (Condition condition : changed.conditions()) {
        if (!withOwnClips.contains(source)
            && !study.protocol().conditions().contains(condition)
            && condition.runFrames(rate).isEmpty()) {
          throw new DataException(
              Message.of(
                  Part.setting("conditions", ""),
                  " do not suit the source '" + source.name() + "': " + condition.whyNotAt(rate)));
        }
      }
    }
    Set<String> excluded = study.corrections().excluded(Exclusion.Of.SUBJECT);
    boolean hasVotes =
        study.ratings().sessions().stream()
            .anyMatch(
                session ->
                    session.finishedTrials() > 0
                        && !session.subject().isSimulated()
                        && !excluded.contains(session.subject().name()));
    int categories = study.protocol().session().scaleLabels().size();
    if (hasVotes
        && changed.session().categories()
        && changed.session().scaleLabels().size() != categories) {
      throw new DataException(
          "people have voted in "
              + categories
              + " categories, so the scale must keep that many labels");
    }
  }
}
