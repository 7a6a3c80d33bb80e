package flickerlab.app;

import static org.assertj.core.api.Assertions.within;

import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.Workers;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.evaluation.FittedPredictor;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.protocols.Seeds;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The power that is stated from twelve generated sources, against studies on fresh ones. It takes a
 * quarter of an hour, so it runs only when it is given a folder to keep its study in.
 */
@EnabledIfSystemProperty(named = "powerStudy", matches = ".+")
class StatedPowerTest {
  private static final int SOURCES = 12;
  private static final int FRESH_SOURCES = Integer.getInteger("freshSources", 24);
  private static final int STUDIES = Integer.getInteger("studies", 40);
  private static final int SUBJECTS = 24;
  private static final String METRIC = "movie-region";
  private static final List<String> RIVALS = List.of(METRIC, "qp-speed", "flicker-model-published");

  private static Path study(String name, int firstSeed, int sources) {
    Path folder = Path.of(System.getProperty("powerStudy"), name);
    if (!Files.exists(folder)) {
      new Init(folder).run();
      IntStream.range(firstSeed, firstSeed + sources)
          .forEach(
              seed -> Add.scene(folder, "varied", "scene" + seed).seed(seed).size("320x180").run());
    }
    new Stimuli(folder).run();
    return folder;
  }

  @Test
  void theStatedPowerIsWithinTenPointsOfWhatFreshScenesGive() {
    Path own = study("own", 1, SOURCES);
    List<Evaluate.Result> results = onFreshScenes(study("fresh", 1001, FRESH_SOURCES));
    SoftAssertions softly = new SoftAssertions();
    for (String rival : RIVALS) {
      double stated =
          SimulatedPanels.fromTheModel(new Power(own))
              .sizes(List.of(SUBJECTS))
              .sources(List.of(SOURCES))
              .rival(rival)
              .run()
              .sizes()
              .get(0)
              .claims()
              .get(0)
              .onOtherFootage();
      // A primary rival needs no correction, so each rival is judged by its own p.
      double found =
          results.stream()
              .mapToInt(
                  result -> {
                    Evaluate.Comparison comparison = SimulatedPanels.onOtherFootage(result, rival);
                    return comparison.p() < 0.05
                            && comparison.rmseDifference() < 0
                            && FittedPredictor.NAME.equals(result.againstMean().better())
                        ? 1
                        : 0;
                  })
              .average()
              .orElseThrow();
      System.out.printf("Against %s: stated %.2f, found %.2f%n", rival, stated, found);
      softly.assertThat(stated).as(rival).isCloseTo(found, within(0.1));
    }
    softly.assertAll();
  }

  private static List<Evaluate.Result> onFreshScenes(Path pool) {
    try (Study study = Study.open(pool)) {
      SimulatedPanels panels =
          new SimulatedPanels(study, new Measurements(study, 2, Listener.SILENT), METRIC);
      ContinuousSimulation simulation = panels.simulation(1);
      return Workers.map(
          2,
          IntStream.range(0, STUDIES).boxed().toList(),
          seed -> {
            List<Source> sources =
                new ArrayList<>(
                    simulation.stimuli().stream().map(Stimulus::source).distinct().toList());
            Collections.shuffle(sources, Seeds.stream(seed, "sources"));
            return SimulatedPanels.evaluated(
                panels.heldOut(
                    SimulatedPanels.trials(simulation, SUBJECTS, seed).stream()
                        .filter(trial -> sources.indexOf(trial.stimulus().source()) < SOURCES)
                        .toList()),
                METRIC,
                seed);
          });
    }
  }
}
