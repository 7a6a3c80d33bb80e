package flickerlab.app;

import flickerlab.analysis.Interval;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.data.Trial;
import flickerlab.model.Workers;
import flickerlab.model.fit.Holds;
import flickerlab.model.flicker.Scaling;
import flickerlab.protocols.Seeds;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows how the fit's intervals narrow with the number of subjects, by fitting simulated panels of
 * several sizes. Nothing is added to the study. The default truth is the model.
 */
public final class Power extends SimulatingStep<Power, Power.Result> {
  /**
   * One parameter over the panels of one size. All but {@code truth} are taken over the panels that
   * determined it, and are null if none did.
   *
   * @param truth null where the subjects were not simulated from the model
   * @param determined the share of all panels that did
   * @param halfWidth half the mean width of the 95% intervals
   * @param coverage the share of those intervals that held the truth
   */
  public record Precision(
      String name,
      @Nullable Double truth,
      double determined,
      @Nullable Double mean,
      @Nullable Double halfWidth,
      @Nullable Double coverage) {}

  /**
   * The panels of one size.
   *
   * @param scoreHalfWidth of the 95% interval of a mean score, averaged over frames
   */
  public record PanelSize(int subjects, double scoreHalfWidth, List<Precision> parameters) {}

  /** Each size, from the smallest. */
  public record Result(
      boolean simulated, String description, int panels, int resamples, List<PanelSize> sizes)
      implements StepResult {
    @Override
    public String asText() {
      return PowerTables.widths(this).asText() + "\n" + PowerTables.recovery(this).asText();
    }
  }

  private record Outcome(
      Map<String, Double> values, Map<String, Interval> intervals, double scoreHalfWidth) {}

  private List<Integer> sizes = List.of();
  private int panels = 10;
  private int resamples = 200;

  public Power(Path study) {
    super(study, true);
  }

  /** The default is a quarter, a half, once and twice the number of subjects. */
  public Power sizes(List<Integer> counts) {
    require(
        counts.stream().allMatch(count -> count >= Resampling.MIN_SUBJECTS && count <= 10_000),
        "--sizes must be from " + Resampling.MIN_SUBJECTS + " to 10000");
    return with(() -> sizes = List.copyOf(counts));
  }

  /** How many panels of each size are simulated; the default is 10. */
  public Power panels(int count) {
    require(count >= 1 && count <= 100_000, "--panels must be from 1 to 100000");
    return with(() -> panels = count);
  }

  /** For each panel's intervals; the default is 200. */
  public Power resamples(int count) {
    require(
        count >= FittingStep.MIN_RESAMPLES && count <= 100_000,
        "--resamples must be from " + FittingStep.MIN_RESAMPLES + " to 100000");
    return with(() -> resamples = count);
  }

  @Override
  Result execute() {
    try (Study study = Study.open(folder)) {
      Measurements measurements = new Measurements(study, threads, progress);
      Simulation simulation = simulation(study, measurements);
      Map<Source, BitSet> objectFrames =
          RatedTrials.objectFrames(study, simulation.stimuli().stream().map(Stimulus::source));
      Map<String, @Nullable Double> truth = simulation.trueParameters();
      List<PanelSize> results = new ArrayList<>();
      for (int size : chosenSizes()) {
        progress.working("Fitting " + panels + " simulated panel(s) of " + size + " subjects");
        List<Outcome> outcomes =
            Workers.map(
                threads,
                IntStream.range(results.size() * panels, (results.size() + 1) * panels)
                    .boxed()
                    .toList(),
                number -> {
                  long seed =
                      Seeds.stream(chosenSeed(study), "power", number.toString()).nextLong();
                  List<Trial> trials =
                      IntStream.range(0, size)
                          .boxed()
                          .flatMap(subject -> simulation.session("sim-" + subject, seed).stream())
                          .toList();
                  return fit(
                      new Panel(
                          new RatedTrials(
                              study.protocol(), Task.FOLLOW, trials, objectFrames, Map.of()),
                          true,
                          Progress.SILENT),
                      measurements,
                      seed);
                });
        results.add(
            new PanelSize(
                size,
                outcomes.stream().mapToDouble(Outcome::scoreHalfWidth).average().orElseThrow(),
                truth.entrySet().stream()
                    .map(entry -> precision(entry.getKey(), entry.getValue(), outcomes))
                    .toList()));
      }
      return new Result(true, simulation.describe(), panels, resamples, results);
    }
  }

  private List<Integer> chosenSizes() {
    Stream<Integer> asked =
        sizes.isEmpty()
            ? Stream.of((subjects + 3) / 4, (subjects + 1) / 2, subjects, 2 * subjects)
            : sizes.stream();
    return asked.map(size -> Math.max(Resampling.MIN_SUBJECTS, size)).distinct().sorted().toList();
  }

  private Outcome fit(Panel panel, Measurements measurements, long seed) {
    PanelWarnings.check(panel, folder, Progress.SILENT);
    PanelFit fit =
        PanelFit.reporting(
            panel,
            measurements,
            new FitSettings(Scaling.RELATIVE, Holds.DEFAULT, resamples, seed),
            Progress.SILENT);
    return new Outcome(
        Resampling.fittedValues(fit.model()),
        Resampling.obstacle(fit).isPresent() ? Map.of() : Resampling.of(fit, 1).byName(),
        panel.stimuli().stream()
            .flatMap(stimulus -> panel.scores().means(stimulus.name()).values().stream())
            .flatMapToDouble(mean -> mean.ci95().stream())
            .average()
            .orElse(0));
  }

  private static Precision precision(String name, @Nullable Double truth, List<Outcome> outcomes) {
    double[] values =
        outcomes.stream()
            .map(outcome -> outcome.values.get(name))
            .filter(Objects::nonNull)
            .mapToDouble(value -> value)
            .toArray();
    List<Interval> intervals =
        outcomes.stream()
            .flatMap(outcome -> Stream.ofNullable(outcome.intervals.get(name)))
            .toList();
    return new Precision(
        name,
        truth,
        (double) values.length / outcomes.size(),
        Json.orNull(Arrays.stream(values).average()),
        Json.orNull(intervals.stream().mapToDouble(interval -> interval.width() / 2).average()),
        truth == null
            ? null
            : Json.orNull(
                intervals.stream()
                    .mapToDouble(interval -> interval.contains(truth) ? 1 : 0)
                    .average()));
  }
}
