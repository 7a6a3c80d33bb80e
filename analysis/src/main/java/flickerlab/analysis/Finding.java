package flickerlab.analysis;

/** What a comparison of two models has shown. */
public enum Finding {
  MODEL_IS_BETTER,
  RIVAL_IS_BETTER,
  NO_DIFFERENCE_SHOWN,
  /** One is nearer the scores than the other, but has not been shown to beat chance. */
  NEARER_IS_NO_PREDICTOR,
  /** The data gives no measure of chance, as where there are too few sources or subjects. */
  UNTESTED;

  /**
   * On scores that are only noise, a model that overfits less has the smaller error. That does not
   * make it a better model, so a winner must also beat chance.
   *
   * @param difference the model's error less the rival's
   */
  public static Finding of(double difference, boolean significant, boolean nearerBeatsChance) {
    if (!significant) {
      return NO_DIFFERENCE_SHOWN;
    }
    if (!nearerBeatsChance) {
      return NEARER_IS_NO_PREDICTOR;
    }
    return difference < 0 ? MODEL_IS_BETTER : RIVAL_IS_BETTER;
  }
}
