package flickerlab.pipeline.simulation;

import static flickerlab.pipeline.SmallStudy.ease;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flickerlab.analysis.ClaimChances;
import flickerlab.analysis.ErrorComparison;
import flickerlab.analysis.Finding;
import flickerlab.pipeline.SeededPanels;
import flickerlab.pipeline.SmallStudy;
import flickerlab.protocols.Seeds;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The power that is stated from twelve sources, against studies that each have fresh ones. */
@Tag("thorough")
class StatedPowerTest {
  private static final int SUBJECTS = 24;
  private static final int OWN_SOURCES = 12;
  private static final int PANELS = 16;
  private static final int STUDIES = 60;

  @TempDir Path folder;

  /** The object moves as in a varied scene, and its size varies as much. */
  private static SmallStudy.Scene scene(int number, Random random) {
    double creep = random.nextBoolean() ? 0 : random.nextDouble(0.5, 2.5);
    double leaves = random.nextDouble(3.8, 5.2);
    double rising = random.nextDouble(2, 4);
    double gained = random.nextDouble(14, 20) - creep;
    return new SmallStudy.Scene(
        "scene" + number,
        t -> creep + gained * ease((t - leaves) / rising),
        Math.exp(random.nextDouble(Math.log(3), Math.log(30))));
  }

  private SmallStudy study(String name, int sources) {
    Random random = Seeds.stream(Integer.getInteger("footage", 1), name);
    return SmallStudy.create(
        folder.resolve(name),
        "",
        IntStream.range(0, sources).mapToObj(number -> scene(number, random)).toList());
  }

  private static Rehearsal rehearsal(SmallStudy study, String rival) {
    return new Rehearsal(
        study.work(), study.simulation(SmallStudy.MODEL, Subjects.LIKE_PEOPLE), Optional.of(rival));
  }

  private static boolean winsOnOtherFootage(List<ClaimChances.Contest> contests) {
    Function<Function<ClaimChances.Contest, Double>, Map<String, Double>> bySource =
        error ->
            IntStream.range(0, contests.size())
                .boxed()
                .collect(Collectors.toMap(Object::toString, i -> error.apply(contests.get(i))));
    return new ErrorComparison(bySource.apply(contest -> contest.chance().rmse()))
            .against(
                bySource.apply(contest -> contest.model().rmse()),
                List.of(bySource.apply(contest -> contest.rival().rmse())),
                0)
            .get(0)
            .finding()
        == Finding.MODEL_IS_BETTER;
  }

  @Test
  void aPowerInTheMiddleOfItsRangeIsWithinFifteenPointsOfWhatFreshSourcesGive() {
    String rival = System.getProperty("rival", "movie");
    ClaimChances chances;
    try (SmallStudy own = study("own", OWN_SOURCES)) {
      Rehearsal rehearsal = rehearsal(own, rival);
      chances =
          new ClaimChances(
              SeededPanels.each(PANELS, seed -> rehearsal.fit(SUBJECTS, 0, seed).contests()),
              SUBJECTS);
    }
    int sources =
        IntStream.rangeClosed(3, 24)
            .filter(count -> chances.onOtherFootage(count, new Random(1)) >= 0.5)
            .findFirst()
            .orElseThrow();
    double stated = chances.onOtherFootage(sources, new Random(1));
    List<Boolean> wins =
        SeededPanels.each(
            STUDIES,
            seed -> {
              try (SmallStudy fresh = study("fresh" + seed, sources)) {
                return winsOnOtherFootage(
                    rehearsal(fresh, rival).fit(SUBJECTS, 0, 1000 + seed).contests());
              }
            });

    System.out.printf(
        "The stated power against %s with %d sources: %.2f%n", rival, sources, stated);
    assertThat(stated)
        .isCloseTo(
            SeededPanels.share("The studies that made the claim", wins, won -> won), within(0.15));
  }
}
