package flickerlab.model.movie;

import flickerlab.model.metrics.Metric;
import flickerlab.model.metrics.Scoring;
import java.util.List;

/** The MOVIE index (Seshadrinathan and Bovik 2010) in one of its variants. Lower is better. */
public final class Movie implements Metric {
  public static final List<Metric> VARIANTS = Variant.ALL.stream().<Metric>map(Movie::new).toList();

  private final Variant variant;

  private Movie(Variant variant) {
    this.variant = variant;
  }

  @Override
  public String name() {
    return variant.name();
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  /** Leaves a few pixels inside the margins to take an SD over. */
  @Override
  public int minimumSide() {
    return 2 * variant.temporalMargin() + 2;
  }

  @Override
  public int minimumFrames() {
    return TileFilter.FRAMES;
  }

  @Override
  public Run start(Scoring scoring) {
    return new MovieRun(variant, scoring);
  }
}
