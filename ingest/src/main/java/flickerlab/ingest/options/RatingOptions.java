package flickerlab.ingest.options;

import static flickerlab.ingest.options.LayoutOption.MISSING;
import static flickerlab.ingest.options.LayoutOption.SCALE;

import flickerlab.ingest.tables.RatingScale;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * How a table is read.
 *
 * @param layout all that is known of its layout
 * @param byUser the part of that which the user has said, and which is never doubted
 * @param strict whether a bad cell, a bad file or a duplicate row is refused, as it must be when
 *     the ratings are to be stored
 */
public record RatingOptions(
    GivenLayout layout, GivenLayout byUser, boolean strict, Labelling labelling) {
  /** For a table whose conditions are not compared. */
  public RatingOptions(
      GivenLayout byUser, OptionalDouble missing, @Nullable RatingScale scale, boolean strict) {
    this(byUser, missing, scale, strict, Labelling.NONE);
  }

  public RatingOptions(
      GivenLayout byUser,
      OptionalDouble missing,
      @Nullable RatingScale scale,
      boolean strict,
      Labelling labelling) {
    this(
        byUser
            .adding(MISSING, missing.stream().mapToObj(Double::toString).toList())
            .adding(SCALE, scale == null ? List.of() : scale.ends()),
        byUser,
        strict,
        labelling);
  }

  public RatingOptions withLayout(GivenLayout other) {
    return new RatingOptions(other, byUser, strict, labelling);
  }

  /** The number that stands for "not rated", if there is one. */
  public OptionalDouble missing() {
    return layout.list(MISSING).stream().mapToDouble(Double::parseDouble).findFirst();
  }

  /** The rating scale, or null if it is not known. */
  public @Nullable RatingScale scale() {
    List<String> ends = layout.list(SCALE);
    return ends.isEmpty()
        ? null
        : new RatingScale(Double.parseDouble(ends.get(0)), Double.parseDouble(ends.get(1)));
  }
}
