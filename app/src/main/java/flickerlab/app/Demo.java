package flickerlab.app;

import flickerlab.app.effects.Effects;
import flickerlab.app.page.opening.Answers;
import flickerlab.app.page.opening.EffectAnswers;
import flickerlab.app.results.ResultFiles;
import flickerlab.app.tables.FitTables;
import flickerlab.data.Study;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.simulation.Truth;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A whole study on scenes that the product draws, rated by a simulated panel. It needs no display.
 */
public final class Demo extends Step<Demo, Demo.Result> {
  private static final String PROTOCOL_NAME = "demo";

  /** The demo compares only these rivals, since scoring all of them takes several minutes more. */
  private static final List<String> QUICK_RIVALS = List.of("movie-region", "psnr", "ms-ssim");

  private static final List<String> RATED_SCENES =
      List.of("sprint", "swing", "accelerate", "run-and-stop");

  private static final String TRAINING_SCENE = "practice";

  /** The scenes are small, so that the demo takes under two minutes on two slow cores. */
  private static final String SIZE = "480x270";

  /**
   * The simulated panel's parameters are not the published ones, so that a fit which only kept
   * those would show.
   */
  private static final Truth.Model TRUTH =
      new Truth.Model(new TreeMap<>(Map.of(32, 0.8, 38, 2.0, 44, 5.0)), 7.1, 0.4);

  /**
   * The study, its report, and what the report found.
   *
   * @param truth the parameters that the subjects were simulated with, under the names that {@code
   *     --hold} has for them; empty unless they were simulated from the model
   */
  public record Result(
      boolean simulated,
      String study,
      String report,
      Fit.Result fit,
      Evaluate.Result evaluation,
      Map<String, Double> truth,
      List<Effects.Effect> effects)
      implements StepResult {
    @Override
    public List<Table> tables() {
      return Stream.concat(fit.tables().stream(), evaluation.tables().stream()).toList();
    }

    @Override
    public String asText() {
      return FitTables.parameters(fit, truth).asText()
          + "\n"
          + evaluation.asText()
          + "\n"
          + Answers.asText(new EffectAnswers(effects).all())
          + Answers.asText(Answers.of(fit, evaluation))
          + (truth.isEmpty() ? "" : "\n" + Answers.CIRCULAR + "\n")
          + "\nThe report is "
          + report
          + "\n"
          + "It compares the model with the quicker rivals; 'report' scores the rest, in some"
          + " minutes.\n"
          + (simulated
              ? "Its subjects are simulated. To rate the clips yourself, on a computer with a"
                  + " screen, run the command below,\n"
                  + "then 'report' again: your ratings take the simulated panel's place.\n"
                  + "The clips flicker at 3 to 7.5 Hz, which can cause seizures: do not rate them"
                  + " if you may have photosensitive epilepsy.\n"
              : "");
    }
  }

  private final Path folder;
  private OptionalLong seed = OptionalLong.empty();
  private @Nullable String truth;

  /** The folder must be new, empty, or an earlier demo, which is then finished or refreshed. */
  public Demo(Path study) {
    folder = study;
  }

  /**
   * Chooses what the simulated subjects see. The default is {@code model}, which tests the fit.
   * With any other of {@link Simulate#truth} they follow a formula that has no threshold and no
   * adaptation, which shows what the fit makes of a model that is wrong.
   */
  public Demo truth(String name) {
    return with(() -> truth = Truth.named(name).isPresent() ? name : "model");
  }

  /** The simulated panel's seed. */
  public Demo seed(long value) {
    return with(() -> seed = OptionalLong.of(value));
  }

  @Override
  Result execute() {
    if (!Files.exists(folder.resolve(Study.PROTOCOL))) {
      String text =
          ProtocolFile.readyMade(ProtocolFile.DEFAULT)
              .text()
              .replace("name = \"" + ProtocolFile.DEFAULT, "name = \"" + PROTOCOL_NAME)
              .replace(
                  "primary_rival = \"movie\"", "primary_rival = \"" + QUICK_RIVALS.get(0) + "\"");
      Study.create(folder, ProtocolFile.parse(PROTOCOL_NAME, text));
    }
    Status.Result before = new Status(folder).run();
    Refusal.require(
        before.protocol().equals(PROTOCOL_NAME),
        folder,
        "holds another study; give the demo a new folder");
    Stream.concat(RATED_SCENES.stream(), Stream.of(TRAINING_SCENE))
        .filter(scene -> before.sources().stream().noneMatch(source -> source.name().equals(scene)))
        .forEach(
            scene ->
                inherit(Add.scene(folder, scene, scene))
                    .size(SIZE)
                    .training(scene.equals(TRAINING_SCENE))
                    .measure(true)
                    .run());
    inherit(new Stimuli(folder)).run();
    if (before.sessions().isEmpty() || truth != null) {
      simulate();
    }
    Report.Result report = inherit(new Report(folder)).rivals(QUICK_RIVALS).run();
    return new Result(
        report.simulated(),
        folder.toString(),
        report.report(),
        Json.read(Path.of(report.report()).resolveSibling(ResultFiles.MODEL), Fit.Result.class),
        Json.read(folder.resolve("results").resolve(ResultFiles.EVALUATION), Evaluate.Result.class),
        report.simulated() ? storedTruth() : Map.of(),
        Json.read(
                folder.resolve("results").resolve(ResultFiles.scores(Task.FOLLOW)),
                KeptEffects.class)
            .effects());
  }

  /** The part of the kept scores that the demo prints. */
  private record KeptEffects(List<Effects.Effect> effects) {}

  private void simulate() {
    Simulate simulate = inherit(new Simulate(folder)).replace(true);
    if (truth != null && !truth.equals("model")) {
      simulate.truth(truth);
    } else {
      TRUTH
          .gammaByQp()
          .forEach(simulate.truth("model").threshold(TRUTH.threshold()).gain(TRUTH.gain())::gamma);
    }
    seed.ifPresent(simulate::seed);
    simulate.run();
  }

  /** An earlier demo keeps its panel, so the truth is read from the study. */
  private Map<String, Double> storedTruth() {
    try (Study study = Study.open(folder)) {
      return study.ratings().subjects().stream()
          .flatMap(subject -> Truth.Model.inDescription(subject.simulation()).stream())
          .findFirst()
          .map(Truth.Model::parameters)
          .orElse(Map.of());
    }
  }

  /** Gives an inner step this one's threads, and passes on what it says. */
  private <S extends Step<S, ?>> S inherit(S step) {
    Progress relay =
        new Progress() {
          @Override
          public void working(String what) {
            progress.working(what);
          }

          @Override
          public void advanced(String what, double fraction) {
            progress.advanced(what, fraction);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }

          @Override
          public void warning(String message) {
            progress.warning(message);
          }
        };
    return step.progress(relay).threads(threads);
  }
}
