package flickerlab.pipeline.ratingmethods;

import flickerlab.data.Study;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.importing.GivenTrial;
import flickerlab.pipeline.importing.RatingsFile;
import flickerlab.pipeline.importing.TraceImport;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.simulation.Simulator;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.protocols.Protocol;
import java.util.List;

/** Ratings from a slider that is moved throughout each clip. */
final class ContinuousRatings implements MethodRatings {
  /** The slider always runs from 0 to 100, so any two sessions can be pooled. */
  @Override
  public void requirePoolable(Study study) {}

  @Override
  public List<GivenTrial> read(Protocol protocol, RatingsFile file, Listener progress) {
    return TraceImport.read(file, progress);
  }

  @Override
  public Simulator simulator(
      Study study, Measurements measurements, Truth truth, Subjects subjects) {
    return new ContinuousSimulation(study, measurements, truth, subjects);
  }
}
