package flickerlab.pipeline.scores;

import flickerlab.data.records.Source;
import flickerlab.pipeline.trials.RatedTrials;
import java.util.BitSet;

/** A panel that gives each clip one score. */
public abstract class ClipPanel extends ScoredPanel {
  ClipPanel(RatedTrials rated, boolean screen) {
    super(rated, screen);
  }

  /** The panel as it would be had the source never been rated, with its own screening. */
  public abstract ClipPanel without(Source source);

  public abstract boolean higherIsBetter();

  /** That score is the clip's only sample. */
  @Override
  public BitSet window(Source source) {
    return BitSet.valueOf(new long[] {1});
  }

  @Override
  public BitSet fitWindow(Source source) {
    return window(source);
  }

  /** An answer follows the last frame. */
  @Override
  public int frameOf(Source source, int sample) {
    return source.frames();
  }

  @Override
  boolean canHaveScores(Source source) {
    return true;
  }
}
