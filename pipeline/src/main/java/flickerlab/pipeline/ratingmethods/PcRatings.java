package flickerlab.pipeline.ratingmethods;

import flickerlab.data.Study;
import flickerlab.data.sessions.TrialDesign;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.importing.ChoiceImport;
import flickerlab.pipeline.importing.GivenTrial;
import flickerlab.pipeline.importing.RatingsFile;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.ChoiceSimulation;
import flickerlab.pipeline.simulation.Simulator;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.protocols.Protocol;
import java.util.List;

/** Ratings that are choices between two clips. */
final class PcRatings implements MethodRatings {
  /**
   * Choices can be pooled only if everyone was asked for the same end. Where the question is the
   * same and only {@code chosen} differs, that key has been corrected.
   */
  @Override
  public void requirePoolable(Study study) {
    Protocol wanted = study.protocol();
    AnswerRules.forEachProtocolUsed(
        study,
        (subject, used) ->
            Refusal.require(
                used.pairs().chosenIsBetter() == wanted.pairs().chosenIsBetter()
                    || used.texts().get("vote").equals(wanted.texts().get("vote")),
                study.folder(),
                "subject "
                    + subject
                    + " was asked '"
                    + used.texts().get("vote")
                    + "', and its protocol now asks for the opposite; one study needs one"
                    + " question"));
  }

  @Override
  public List<GivenTrial> read(Protocol protocol, RatingsFile file, Listener progress) {
    return ChoiceImport.read(protocol, file, progress);
  }

  @Override
  public Simulator simulator(
      Study study, Measurements measurements, Truth truth, Subjects subjects) {
    Protocol protocol = study.protocol();
    return new ChoiceSimulation(
        protocol,
        TrialDesign.of(protocol, () -> study.ratings().plans(protocol.task(null), true)),
        AnswerRules.toSimulate(study, truth),
        subjects.noise());
  }
}
