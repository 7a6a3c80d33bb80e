package flickerlab.pipeline.ratingmethods;

import flickerlab.data.Study;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Session;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.pipeline.stimuli.Design;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** What the methods that take one answer for each trial all demand of a study. */
final class AnswerRules {
  private AnswerRules() {}

  /**
   * Passes on each protocol under which a person has answered the study's task, with their name. An
   * excluded subject does not count.
   */
  static void forEachProtocolUsed(Study study, BiConsumer<String, Protocol> check) {
    Set<String> excluded = study.corrections().excluded(Exclusion.Of.SUBJECT);
    for (Session session : study.ratings().sessions()) {
      if (study.protocol().method().tasks().contains(session.task())
          && !session.subject().isSimulated()
          && !excluded.contains(session.subject().name())
          && session.finishedTrials() > 0) {
        study
            .ratings()
            .sittings(session.id())
            .forEach(
                sitting ->
                    check.accept(
                        session.subject().name(),
                        ProtocolFile.parse("a stored protocol", sitting.protocol())));
      }
    }
  }

  /** Votes can be pooled only if everyone voted on the protocol's scale. */
  static void requireOneScale(Study study) {
    String wanted = scaleOf(study.protocol());
    forEachProtocolUsed(
        study,
        (subject, used) ->
            Refusal.require(
                scaleOf(used).equals(wanted),
                study.folder(),
                "subject "
                    + subject
                    + " voted on "
                    + scaleOf(used)
                    + ", and its protocol has "
                    + wanted
                    + "; one study needs one scale, so change it back or exclude that subject"));
  }

  private static String scaleOf(Protocol protocol) {
    return protocol.session().categories()
        ? protocol.session().scaleLabels().size() + " categories"
        : "a continuous scale";
  }

  /**
   * The stimuli that simulated subjects answer on. They cannot take their truth from the flicker
   * model.
   */
  static List<Stimulus> toSimulate(Study study, Truth truth) {
    Refusal.require(
        truth.equals(Truth.INDEPENDENT),
        study.folder(),
        "its subjects vote, which the flicker model does not predict; leave --truth out");
    return Design.testStimuli(study);
  }
}
