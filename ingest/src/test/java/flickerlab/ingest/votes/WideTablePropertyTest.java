package flickerlab.ingest.votes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Simulated panels get design and statistics columns under invented names, and are transposed. The
 * outcome must be the right means or a refusal, and the same panels without them must still be
 * read.
 */
@Tag("slow")
class WideTablePropertyTest {
  private static final int CASES = Integer.getInteger("cases", 150);

  @TempDir Path folder;

  /** The votes by clip and subject, with the names of both. */
  private record Panel(
      double[][] votes,
      List<String> clips,
      List<String> subjects,
      boolean numbered,
      boolean continuous) {
    static Panel random(Random random) {
      boolean numbered = random.nextBoolean();
      boolean continuous = random.nextInt(3) == 0;
      int clips = 8 + 4 * random.nextInt(8);
      double[] bias = random.doubles(4 + random.nextInt(22), -0.4, 0.4).toArray();
      double[][] votes = new double[clips][];
      for (int clip = 0; clip < clips; clip++) {
        double quality = 1.2 + 1.1 * (clip % 4) + 0.5 * random.nextDouble();
        votes[clip] =
            Arrays.stream(bias)
                .map(own -> Math.max(1, Math.min(5, quality + own + 0.6 * random.nextGaussian())))
                .map(vote -> continuous ? Math.rint(250 * (vote - 1)) / 10 : Math.rint(vote))
                .toArray();
      }
      String prefix = List.of("s", "user", "vp", "Obs ").get(random.nextInt(4));
      return new Panel(
          votes,
          words(random, clips, 8),
          numbered
              ? IntStream.rangeClosed(1, bias.length).mapToObj(i -> prefix + i).toList()
              : words(random, bias.length, 6),
          numbered,
          continuous);
    }

    Map<String, Double> means() {
      return IntStream.range(0, votes.length)
          .boxed()
          .collect(
              Collectors.toMap(
                  clips::get, clip -> Arrays.stream(votes[clip]).average().orElseThrow()));
    }

    /** The table's cells by row, with a row for each clip. */
    List<List<String>> cells(String corner) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(new ArrayList<>(Stream.concat(Stream.of(corner), subjects.stream()).toList()));
      for (int clip = 0; clip < votes.length; clip++) {
        rows.add(
            new ArrayList<>(
                Stream.concat(
                        Stream.of(clips.get(clip)),
                        Arrays.stream(votes[clip]).mapToObj(Double::toString))
                    .toList()));
      }
      return rows;
    }
  }

  private static List<String> words(Random random, int count, int length) {
    return Stream.generate(
            () ->
                IntStream.range(0, length)
                    .mapToObj(
                        i ->
                            i % 2 == 0
                                ? "bdfgklmnprtz".charAt(random.nextInt(12)) + ""
                                : "aeiou".charAt(random.nextInt(5)) + "")
                    .collect(Collectors.joining()))
        .distinct()
        .limit(count)
        .toList();
  }

  /**
   * A column that its values set apart, or that only its name does if the subjects are numbered.
   */
  private static IntToDoubleFunction extra(Panel panel, Random random) {
    IntFunction<DescriptiveStatistics> of = clip -> new DescriptiveStatistics(panel.votes[clip]);
    int size = panel.subjects.size();
    List<IntToDoubleFunction> kinds =
        new ArrayList<>(
            List.of(
                clip -> clip + 1,
                clip -> Math.floorDiv(clip, 4) + 1,
                clip -> clip % 2,
                clip -> 250 << clip % 4,
                clip -> 44 - 6 * (clip % 4),
                clip -> size,
                clip -> of.apply(clip).getMean(),
                clip -> of.apply(clip).getStandardDeviation(),
                clip -> of.apply(clip).getVariance(),
                clip -> of.apply(clip).getSum(),
                clip -> 1.96 * of.apply(clip).getStandardDeviation() / Math.sqrt(size)));
    if (panel.numbered) {
      kinds.addAll(
          List.of(
              clip -> of.apply(clip).getPercentile(50),
              clip -> of.apply(clip).getMin(),
              clip -> of.apply(clip).getMax(),
              clip -> Math.rint(of.apply(clip).getMean()),
              clip -> 1 + random.nextInt(5),
              clip -> 3));
    }
    // Under a name like a person's, a level that follows the quality of a few clips is just a
    // steady voter.
    if (panel.numbered || panel.votes.length >= 20) {
      kinds.add(clip -> clip % 4 + 1);
    }
    return kinds.get(random.nextInt(kinds.size()));
  }

  private Path write(List<List<String>> rows) throws IOException {
    return Files.write(
        folder.resolve("votes.csv"), rows.stream().map(row -> String.join(",", row)).toList());
  }

  private static List<List<String>> transposed(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
        .toList();
  }

  private static boolean isRight(Reading reading, Panel panel) {
    Map<String, Double> means = panel.means();
    return reading.means().keySet().equals(means.keySet())
        && means.keySet().stream()
            .allMatch(clip -> Math.abs(reading.means().get(clip) - means.get(clip)) < 1e-9);
  }

  @Test
  void extraColumnsGiveTheRightMeansOrARefusalWhoseRemedyDoes() throws IOException {
    List<String> wrong = new ArrayList<>();
    int refusals = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      Panel panel = Panel.random(random);
      boolean sideways = random.nextBoolean();
      List<List<String>> rows =
          panel.cells(
              List.of("video", "", "thing", sideways ? "subject" : "clip").get(random.nextInt(4)));
      for (String name : words(random, random.nextInt(4), 7)) {
        IntToDoubleFunction value = extra(panel, random);
        int place =
            List.of(1, rows.get(0).size(), 1 + random.nextInt(rows.get(0).size()))
                .get(random.nextInt(3));
        int decimals = 2 + random.nextInt(4);
        IntStream.range(0, rows.size())
            .forEach(
                row ->
                    rows.get(row)
                        .add(
                            place,
                            row == 0
                                ? name
                                : String.format(
                                    Locale.ROOT,
                                    "%." + decimals + "f",
                                    value.applyAsDouble(row - 1))));
      }
      Path file = write(sideways ? transposed(rows) : rows);
      Reading reading = Reading.of(file, "");
      refusals += reading.refusal().isEmpty() ? 0 : 1;
      reading =
          reading.remedies().stream()
              .map(options -> Reading.of(file, options))
              .filter(other -> isRight(other, panel))
              .findFirst()
              .orElse(reading);
      if (!isRight(reading, panel)) {
        wrong.add(
            "seed "
                + seed
                + ": "
                + reading.refusal()
                + reading.readAs()
                + " "
                + (sideways ? "sideways " : "")
                + rows.subList(0, 3));
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(refusals).isBetween(1, CASES - 1);
  }

  @Test
  void panelsWithNothingAddedAreReadWithoutAQuestion() throws IOException {
    List<String> wrong = new ArrayList<>();
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L + 1);
      Panel panel = Panel.random(random);
      Reading reading =
          Reading.of(
              write(
                  random.nextBoolean()
                      ? transposed(panel.cells("subject"))
                      : panel.cells(panel.numbered && random.nextBoolean() ? "" : "video")),
              "");
      if (!isRight(reading, panel)) {
        wrong.add("seed " + seed + ": " + reading.refusal());
      }
    }
    assertThat(wrong).isEmpty();
  }
}
