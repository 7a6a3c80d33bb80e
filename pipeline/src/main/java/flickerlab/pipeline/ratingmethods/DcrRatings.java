package flickerlab.pipeline.ratingmethods;

import flickerlab.data.Study;
import flickerlab.data.sessions.AfterReference;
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

/** Ratings that are one vote on each clip's impairment. */
final class DcrRatings implements MethodRatings {
  @Override
  public void requirePoolable(Study study) {
    AnswerRules.requireOneScale(study);
  }

  @Override
  public List<GivenTrial> read(Protocol protocol, RatingsFile file, Listener progress) {
    AfterReference design = new AfterReference(protocol.pairs());
    return VoteImport.read(
        protocol.session(), stimulus -> design.trial(stimulus, file.stimuli()), file, progress);
  }

  @Override
  public Simulator simulator(
      Study study, Measurements measurements, Truth truth, Subjects subjects) {
    return VoteSimulation.ofImpairment(
        study.protocol(), AnswerRules.toSimulate(study, truth), subjects.noise());
  }
}
