package flickerlab.ingest.options;

import flickerlab.ingest.tables.NamePattern;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the user has said that a table gives each clip's source and condition.
 *
 * @param source the columns that together name the source
 * @param condition the same for the condition; in a table of comparisons, one column for each of
 *     the two clips
 * @param pattern takes from a clip's name whichever of the two no column gives
 */
public record Labelling(
    List<String> source, List<String> condition, @Nullable NamePattern pattern) {
  /** The names of the parts of a pattern. */
  public static final String SOURCE = "source";

  public static final String CONDITION = "condition";

  public static final Labelling NONE = new Labelling(List.of(), List.of(), null);

  public Labelling withSource(List<String> columns) {
    return new Labelling(List.copyOf(columns), condition, pattern);
  }

  public Labelling withCondition(List<String> columns) {
    return new Labelling(source, List.copyOf(columns), pattern);
  }

  public Labelling withPattern(String text) {
    return new Labelling(
        source, condition, new NamePattern("--pattern", text, List.of(SOURCE, CONDITION)));
  }

  /** All the columns that were named. */
  public List<String> columns() {
    return Stream.concat(source.stream(), condition.stream()).toList();
  }

  public boolean isGiven() {
    return !equals(NONE);
  }

  public boolean givesSource() {
    return !source.isEmpty() || (pattern != null && pattern.parts().contains(SOURCE));
  }

  public boolean givesCondition() {
    return !condition.isEmpty() || (pattern != null && pattern.parts().contains(CONDITION));
  }
}
