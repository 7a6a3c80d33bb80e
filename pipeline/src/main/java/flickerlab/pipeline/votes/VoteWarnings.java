package flickerlab.pipeline.votes;

import flickerlab.analysis.Pairs;
import flickerlab.analysis.Votes;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.Listener;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names what is odd in a table of votes. None of it stops the analysis. */
public final class VoteWarnings {
  private VoteWarnings() {}

  /** {@code averaged} must be {@code given} with its repeats averaged. */
  static void checkSubjects(Votes given, Votes averaged, Listener progress) {
    int[][] cast = given.bySubject();
    int[][] bySubject = averaged.bySubject();

    Names.warn(
        progress::warning,
        "repeated votes on a clip are averaged, for the subjects",
        where(given.subjects(), i -> cast[i].length > bySubject[i].length));
    Names.warn(
        progress::warning,
        "subjects with no vote",
        where(given.subjects(), i -> bySubject[i].length == 0));
    Names.warn(
        progress::warning,
        "subjects with only one vote",
        where(given.subjects(), i -> bySubject[i].length == 1));
    Names.warn(
        progress::warning,
        "subjects who gave one constant vote",
        where(given.subjects(), i -> isConstant(averaged, bySubject[i])));
  }

  static void checkClips(Votes averaged, Listener progress) {
    int[][] byStimulus = averaged.byStimulus();
    Names.warn(
        progress::warning,
        "clips that nobody rated",
        where(averaged.stimuli(), i -> byStimulus[i].length == 0));
    Names.warn(
        progress::warning,
        "clips on which the votes are unanimous",
        where(averaged.stimuli(), i -> isConstant(averaged, byStimulus[i])));
  }

  private static boolean isConstant(Votes votes, int[] some) {
    return some.length > 1 && !Pairs.varies(votes.values(some));
  }

  private static List<String> where(List<String> names, IntPredicate chosen) {
    return IntStream.range(0, names.size()).filter(chosen).mapToObj(names::get).toList();
  }

  /** Warns where −1 is a column's only negative value, since it then likely means "not rated". */
  public static void checkMissingCode(String name, double[] values, Listener progress) {
    if (Arrays.stream(values)
        .filter(value -> value < 0)
        .boxed()
        .collect(Collectors.toSet())
        .equals(Set.of(-1.0))) {
      progress.warning(
          "-1 under " + name + " counts as a score; if it means 'not rated', give --missing -1");
    }
  }
}
