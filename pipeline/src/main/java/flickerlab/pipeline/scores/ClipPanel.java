package flickerlab.pipeline.scores;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.Votes;
import flickerlab.data.records.Source;
import flickerlab.pipeline.trials.RatedTrials;
import java.util.BitSet;
import java.util.List;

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

  /** Warns where BT.500's test is asked for, and the subjects have too few of these scores. */
  List<String> doubtsAboutScreening(Votes scores) {
    return Bt500.tooFewClips(scores)
        .filter(doubt -> isScreened() && protocol().screening().bt500())
        .map(doubt -> doubt + "; bt500 = false in the protocol turns it off")
        .stream()
        .toList();
  }
}
