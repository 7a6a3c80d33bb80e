package flickerlab.model.motion;

/**
 * What the predictor needs to know about a clip: a value for each frame, unsmoothed, and NaN where
 * the object is absent.
 *
 * @param framesPerSecond the nominal rate
 * @param speed in pixels a frame
 * @param activation T
 * @param relativeActivation R: 1 for a still object, near 0 for a masked one
 * @param carried where T or R could not be measured and the last value stands in: the object is
 *     black, or a cut, its absence or the clip's end comes within the masking frames
 * @param startsShot the first frame after each cut
 */
public record ObjectMotion(
    double framesPerSecond,
    double[] speed,
    double[] activation,
    double[] relativeActivation,
    boolean[] carried,
    boolean[] startsShot) {
  public int frames() {
    return speed.length;
  }

  public boolean isPresent(int index) {
    return !Double.isNaN(speed[index]);
  }
}
