package flickerlab.app.results;

import flickerlab.app.Fit;
import flickerlab.data.Study;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.protocols.Task;
import java.nio.file.Path;

/** The results that are kept in a study's {@code results} folder. */
public final class ResultFiles {
  public static final String MODEL = "model.json";
  public static final String EVALUATION = "evaluation.json";

  private ResultFiles() {}

  public static String scores(Task task) {
    return "scores-" + task.key() + ".json";
  }

  /**
   * Saves a report's fit as the study's model. If the saved model was fitted with other options,
   * somebody chose those, so it is left alone with a warning.
   */
  public static void offerModel(Study study, Fit.Result fit, Listener progress) {
    Path file = study.folder().resolve("results").resolve(MODEL);
    if (Json.readIfWhole(file, ModelFile.class)
        .filter(kept -> !haveSameOptions(kept.provenance(), fit.provenance()))
        .isPresent()) {
      progress.warning(
          "results/"
              + MODEL
              + " was fitted with other options than this report, and is left as it is; to report"
              + " that fit, give 'report' the same options");
    } else {
      Json.keep(study, MODEL, fit);
    }
  }

  private static boolean haveSameOptions(Fit.Provenance one, Fit.Provenance other) {
    return one.scaling().equals(other.scaling())
        && one.held().equals(other.held())
        && one.screening() == other.screening()
        && one.seed() == other.seed();
  }
}
