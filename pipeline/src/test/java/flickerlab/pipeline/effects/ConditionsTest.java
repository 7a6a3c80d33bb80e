package flickerlab.pipeline.effects;

import static flickerlab.pipeline.SeededPanels.share;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.Votes;
import flickerlab.analysis.comparisons.Contest;
import flickerlab.analysis.effects.Claim;
import flickerlab.analysis.effects.Effect;
import flickerlab.analysis.effects.Factor;
import flickerlab.ingest.tables.ClipLabel;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.SeededPanels;
import flickerlab.pipeline.Warnings;
import flickerlab.pipeline.comparisons.GroupScales;
import flickerlab.protocols.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionsTest {
  private static final List<String> SETTINGS = List.of("a", "b", "c", "d");
  private static final int PANELS = 1000;

  private static ClipLabel label(String clip) {
    return new ClipLabel(clip.substring(0, 1), clip.substring(1));
  }

  /** The quality of each source's clips, which differ by chance alone with this SD. */
  private static double[][] qualities(int sources, double sd, Random random) {
    double[][] quality = new double[sources][SETTINGS.size()];
    for (double[] own : quality) {
      double level = 3 + 0.5 * random.nextGaussian();
      Arrays.setAll(own, setting -> level + sd * random.nextGaussian());
    }
    return quality;
  }

  /** Subjects differ in bias, in noise and in their taste for each setting, and miss some votes. */
  private static Factor votes(int subjects, double[][] quality, Random random) {
    Votes.Builder votes = new Votes.Builder();
    for (int subject = 0; subject < subjects; subject++) {
      double bias = 0.4 * random.nextGaussian();
      double noise = random.nextDouble(0.3, 1.1);
      for (int setting = 0; setting < SETTINGS.size(); setting++) {
        double taste = 0.2 * random.nextGaussian();
        for (int source = 0; source < quality.length; source++) {
          double vote =
              Math.rint(quality[source][setting] + bias + taste + noise * random.nextGaussian());
          votes.add(
              source + SETTINGS.get(setting),
              "s" + subject,
              random.nextDouble() < 0.1 ? Double.NaN : Math.max(1, Math.min(5, vote)));
        }
      }
    }
    return Conditions.ofVotes(votes.build(), ConditionsTest::label).factor(Listener.SILENT);
  }

  /** Subjects differ in taste and lean to one side, and one choice in twenty is a guess. */
  private static GroupScales choices(int subjects, double[][] quality, Random random) {
    Map<String, List<Contest>> bySource = new LinkedHashMap<>();
    for (int subject = 0; subject < subjects; subject++) {
      double[] taste =
          DoubleStream.generate(() -> 0.4 * random.nextGaussian()).limit(SETTINGS.size()).toArray();
      double leaning = 0.3 * random.nextGaussian();
      for (int source = 0; source < quality.length; source++) {
        for (int first = 0; first < SETTINGS.size(); first++) {
          for (int second = 0; second < first; second++) {
            double lead =
                quality[source][first]
                    + taste[first]
                    - quality[source][second]
                    - taste[second]
                    + (random.nextBoolean() ? leaning : -leaning);
            boolean wins =
                random.nextDouble() < 0.05
                    ? random.nextBoolean()
                    : lead + 1.4826 * random.nextGaussian() > 0;
            bySource
                .computeIfAbsent("" + source, name -> new ArrayList<>())
                .add(
                    new Contest(
                        "s" + subject,
                        SETTINGS.get(first),
                        SETTINGS.get(second),
                        wins ? 1 : 0,
                        wins ? 0 : 1));
          }
        }
      }
    }
    return GroupScales.of(bySource, clips -> Set.of());
  }

  private static Factor jackknifed(GroupScales scales, Listener progress) {
    return JodJackknife.of(scales, clip -> new ClipLabel(clip.group(), clip.name()), 1, progress)
        .factor(progress);
  }

  /** Whether any of the six pairs is claimed, which by Holm's rule needs a p under 0.05 / 6. */
  private static boolean anyClaim(Factor factor, Function<Effect, Optional<Claim>> claim) {
    return SETTINGS.stream()
        .anyMatch(
            first ->
                SETTINGS.stream()
                    .filter(second -> first.compareTo(second) < 0)
                    .anyMatch(
                        second ->
                            factor
                                .difference(first, second)
                                .flatMap(claim)
                                .filter(test -> test.p() < 0.05 / 6)
                                .isPresent()));
  }

  @Tag("thorough")
  @ParameterizedTest
  @CsvSource({
    "false, 24, 3",
    "false, 24, 5",
    "false, 24, 8",
    "false, 6, 3",
    "true, 24, 3",
    "true, 24, 8",
    "true, 6, 3",
    "true, 3, 3"
  })
  void overManyPanelsEqualConditionsAreRarelySaidToDiffer(
      boolean pairs, int subjects, int sources) {
    DoubleFunction<List<Factor>> panels =
        sd ->
            SeededPanels.each(
                PANELS,
                seed -> {
                  Random random = Seeds.stream(seed, "panel");
                  double[][] quality = qualities(sources, sd, random);
                  return pairs
                      ? jackknifed(choices(subjects, quality, random), Listener.SILENT)
                      : votes(subjects, quality, random);
                });
    System.out.printf(
        "%s, %d subjects, %d sources%n", pairs ? "Pairs" : "Votes", subjects, sources);
    List<Factor> equal = panels.apply(0);

    assertThat(
            List.of(
                share(
                    "The overall test",
                    equal,
                    factor -> factor.overall().filter(test -> test.p() < 0.05).isPresent()),
                share(
                    "Any pair, on these clips",
                    equal,
                    factor -> anyClaim(factor, Effect::onTheseClips)),
                share(
                    "Any pair, on other footage",
                    equal,
                    factor -> anyClaim(factor, Effect::onOtherFootage)),
                share(
                    "The same, where clips differ by chance",
                    panels.apply(0.5),
                    factor -> anyClaim(factor, Effect::onOtherFootage))))
        .allMatch(share -> share <= 0.08);
  }

  @Test
  void aConditionsJodIsItsMeanOverSourcesAndItsErrorIsThatOfNewPanels() {
    double[][] quality = {{0, 0.5, 1, 1.5}, {0, 0.7, 0.8, 2}};
    List<Effect> differences =
        SeededPanels.each(
            300,
            seed -> {
              GroupScales scales = choices(20, quality, Seeds.stream(seed, "panel"));
              Factor factor = jackknifed(scales, Listener.SILENT);
              assertThat(factor.mean("d").estimate())
                  .isCloseTo(
                      scales.byGroup().values().stream()
                          .mapToDouble(scale -> scale.score("d"))
                          .average()
                          .orElseThrow(),
                      within(1e-9));
              return factor.difference("d", "a").orElseThrow();
            });
    double spread =
        Math.sqrt(StatUtils.variance(differences.stream().mapToDouble(Effect::estimate).toArray()));

    assertThat(
            differences.stream()
                .mapToDouble(each -> each.estimate() / each.onTheseClips().orElseThrow().t())
                .average()
                .orElseThrow())
        .isCloseTo(spread, within(0.15 * spread));
  }

  @Test
  void aClipThatOneSubjectAloneLinksIsLeftOut() {
    List<Contest> contests =
        List.of(
            new Contest("s1", "a", "ref", 1, 0),
            new Contest("s2", "a", "ref", 0, 1),
            new Contest("s1", "b", "ref", 0, 1),
            new Contest("s1", "c", "d", 1, 0),
            new Contest("s2", "c", "d", 0, 1));
    Warnings warnings = new Warnings();

    assertThat(
            jackknifed(GroupScales.of(Map.of("park", contests), clips -> Set.of("ref")), warnings)
                .conditions())
        .containsExactlyInAnyOrder("a", "ref");
    assertThat(warnings.all())
        .anyMatch(
            warning ->
                warning.contains("left out of the conditions") && warning.endsWith("c, d, b"));
  }

  @Test
  void aLabelOfOneSourceIsNoCondition() {
    Votes.Builder votes = new Votes.Builder();
    List.of("1a", "1b", "2a", "2b", "3a", "3odd").forEach(clip -> votes.add(clip, "s1", 3));
    Warnings warnings = new Warnings();

    assertThat(
            Conditions.ofVotes(votes.build(), ConditionsTest::label).factor(warnings).conditions())
        .containsExactly("a", "b");
    assertThat(warnings.all())
        .satisfiesExactly(
            warning -> assertThat(warning).endsWith("not compared as conditions: odd"),
            warning -> assertThat(warning).contains("no scores on some sources").endsWith(": b"));
  }
}
