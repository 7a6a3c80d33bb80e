package flickerlab.pipeline;

import flickerlab.model.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Repeats a statistical test over seeded panels. For the figures in docs/validation.md, {@code
 * -Dpanels} asks for more of them, and {@code -Dstudy} puts them on a real study's clips.
 */
public final class SeededPanels {
  private SeededPanels() {}

  /** {@code protocol} holds the lines that differ from the default protocol. */
  public static SmallStudy study(Path folder, String protocol) {
    String real = System.getProperty("study");
    return real == null
        ? SmallStudy.create(folder, protocol, SmallStudy.SCENES)
        : SmallStudy.copyOf(Path.of(real), folder, protocol);
  }

  /** The outcome for each seed, of which there are usually {@code panels}. */
  public static <T> List<T> each(int panels, IntFunction<T> outcome) {
    return Workers.map(
        2,
        IntStream.range(0, Integer.getInteger("panels", panels)).boxed().toList(),
        outcome::apply);
  }

  /** Prints and returns the share of the outcomes for which something holds. */
  public static <T> double share(String what, List<T> outcomes, Predicate<T> holds) {
    long count = outcomes.stream().filter(holds).count();
    System.out.printf("%s: %d of %d%n", what, count, outcomes.size());
    return (double) count / outcomes.size();
  }
}
