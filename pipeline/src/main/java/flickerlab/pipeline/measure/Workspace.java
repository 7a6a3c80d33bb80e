package flickerlab.pipeline.measure;

import flickerlab.data.Study;
import flickerlab.pipeline.Listener;

/** An open study, with what every piece of work on its ratings needs. */
public record Workspace(Study study, Measurements measurements, int threads, Listener progress) {
  public Workspace(Study study, boolean exact, int threads, Listener progress) {
    this(study, new Measurements(study, exact, threads, progress), threads, progress);
  }
}
