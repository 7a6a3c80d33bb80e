package flickerlab.pipeline.ratingmethods;

import flickerlab.data.Study;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.importing.GivenTrial;
import flickerlab.pipeline.importing.RatingsFile;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.Simulator;
import flickerlab.pipeline.simulation.Subjects;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.RatingMethod;
import java.util.List;

/** How ratings of one method are imported, simulated and pooled. */
public interface MethodRatings {
  static MethodRatings of(RatingMethod method) {
    return method.match(
        new RatingMethod.Cases<MethodRatings>() {
          @Override
          public MethodRatings continuous() {
            return new ContinuousRatings();
          }

          @Override
          public MethodRatings acrHr() {
            return new AcrHrRatings();
          }

          @Override
          public MethodRatings dcr() {
            return new DcrRatings();
          }

          @Override
          public MethodRatings pc() {
            return new PcRatings();
          }
        });
  }

  /**
   * Refuses a study whose stored ratings could not be pooled with those of its present protocol.
   */
  void requirePoolable(Study study);

  /** Reads ratings that another program collected. */
  List<GivenTrial> read(Protocol protocol, RatingsFile file, Listener progress);

  /** Makes simulated subjects who see {@code truth}. */
  Simulator simulator(Study study, Measurements measurements, Truth truth, Subjects subjects);
}
