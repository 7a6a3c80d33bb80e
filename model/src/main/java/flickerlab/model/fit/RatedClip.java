package flickerlab.model.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/**
 * A stimulus's mean scores y, in the form that a fit with the approach A and the weights W needs.
 *
 * @param source the index of its source
 * @param weighted {@code W A y} on the fitted frames, and 0 on the others
 * @param sum the sum of those values
 * @param squares {@code Σ W y²} over the fitted frames
 */
record RatedClip(
    String name, int source, Flicker kind, double[] weighted, double sum, double squares) {
  /** Leaves out a stimulus that has no scores, as when a resample loses all who rated it. */
  static List<RatedClip> all(List<FitSource> sources, Function<String, double[]> scoresOf) {
    List<RatedClip> clips = new ArrayList<>();
    for (int index = 0; index < sources.size(); index++) {
      FitSource source = sources.get(index);
      BitSet frames = source.frames();
      for (var stimulus : source.stimuli().entrySet()) {
        double[] scores = scoresOf.apply(stimulus.getKey());
        double[] weighted = new double[frames.length()];
        double sum = 0;
        double squares = 0;
        for (int i = frames.nextSetBit(0); i >= 0; i = frames.nextSetBit(i + 1)) {
          weighted[i] = source.weight(i) * source.approach()[i] * scores[i];
          sum += weighted[i];
          squares += source.weight(i) * scores[i] * scores[i];
        }
        if (!Double.isNaN(sum)) {
          clips.add(
              new RatedClip(stimulus.getKey(), index, stimulus.getValue(), weighted, sum, squares));
        }
      }
    }
    return clips;
  }
}
