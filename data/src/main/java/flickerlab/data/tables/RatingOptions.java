package flickerlab.data.tables;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How a table's ratings are read.
 *
 * @param missing the number that stands for "not rated", if there is one
 * @param scale the rating scale, or null to guess it
 * @param strict whether a bad cell, a bad file or a duplicate row is refused, as it must be when
 *     the ratings are to be stored
 */
public record RatingOptions(
    GivenLayout layout,
    OptionalDouble missing,
    @Nullable RatingScale scale,
    boolean strict,
    Labelling labelling) {
  /** For a table whose conditions are not compared. */
  public RatingOptions(
      GivenLayout layout, OptionalDouble missing, @Nullable RatingScale scale, boolean strict) {
    this(layout, missing, scale, strict, Labelling.NONE);
  }

  public RatingOptions withScale(@Nullable RatingScale other) {
    return new RatingOptions(layout, missing, other, strict, labelling);
  }
}
