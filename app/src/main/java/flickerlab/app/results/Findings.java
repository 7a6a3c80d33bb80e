package flickerlab.app.results;

import flickerlab.analysis.Finding;
import org.jspecify.annotations.Nullable;

/** Puts what a comparison has shown into a result's words. */
final class Findings {
  private Findings() {}

  static @Nullable String better(Finding finding, String model, String rival) {
    return switch (finding) {
      case MODEL_IS_BETTER -> model;
      case RIVAL_IS_BETTER -> rival;
      case NO_DIFFERENCE_SHOWN, NEARER_IS_NO_PREDICTOR, UNTESTED -> null;
    };
  }

  /** Why neither is better, or null if one is. */
  static @Nullable String reason(Finding finding, String whyUntested) {
    return switch (finding) {
      case MODEL_IS_BETTER, RIVAL_IS_BETTER -> null;
      case NO_DIFFERENCE_SHOWN -> "no difference shown";
      case NEARER_IS_NO_PREDICTOR -> "the nearer one has not been shown to beat the mean score";
      case UNTESTED -> whyUntested;
    };
  }
}
