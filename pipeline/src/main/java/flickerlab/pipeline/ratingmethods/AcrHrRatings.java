package flickerlab.pipeline.ratingmethods;

import flickerlab.data.Study;
import flickerlab.data.records.PlannedTrial;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.importing.GivenTrial;
import flickerlab.pipeline.importing.RatingsFile;
import flickerlab.pipeline.importing.VoteImport;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.Simulator;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.pipeline.simulation.VoteSimulation;
import flickerlab.protocols.Protocol;
import java.util.List;

/** Ratings that are one vote after each clip. */
final class AcrHrRatings implements MethodRatings {
  @Override
  public void requirePoolable(Study study) {
    AnswerRules.requireOneScale(study);
  }

  @Override
  public List<GivenTrial> read(Protocol protocol, RatingsFile file, Listener progress) {
    return VoteImport.read(
        protocol.session(), stimulus -> new PlannedTrial(0, stimulus), file, progress);
  }

  @Override
  public Simulator simulator(
      Study study, Measurements measurements, Truth truth, Subjects subjects) {
    return VoteSimulation.ofQuality(
        study.protocol(), AnswerRules.toSimulate(study, truth), subjects.noise());
  }
}
