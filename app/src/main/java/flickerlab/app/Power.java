package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.app.results.PowerSummary;
import flickerlab.app.tables.PowerTables;
import flickerlab.data.Study;
import flickerlab.pipeline.Meter;
import flickerlab.pipeline.bootstrap.Resampling;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.pipeline.measure.Workspace;
import flickerlab.pipeline.simulation.ContinuousSimulation;
import flickerlab.pipeline.simulation.Rehearsal;
import flickerlab.protocols.Seeds;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Shows how the fit's intervals narrow with the number of subjects, and how likely each claim
 * against the primary rival is, by fitting simulated panels of several sizes. Nothing is added to
 * the study. The default truth is the model.
 */
public final class Power extends SimulatingStep<Power, Power.Result> {
  /**
   * How precisely the panels of one size fit one parameter. The mean, the half-width and the
   * coverage are taken over the panels that determined it, and are null if none did.
   *
   * @param truth the true value; null where the subjects were not simulated from the model
   * @param determined the share of the panels that determined the parameter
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
   * The chance that a study of so many sources finds the model better than its rival, under each
   * claim.
   *
   * @param onOtherFootage the chance for fresh sources of the same kind as the study's
   */
  public record Chances(int sources, double onTheseClips, double onOtherFootage) {}

  /**
   * The panels of one size.
   *
   * @param scoreHalfWidth half the width of a mean score's 95% interval, averaged over frames
   * @param beatsSpeedRule the share of the panels in which the model explained more than a plain
   *     speed rule
   */
  public record PanelSize(
      int subjects,
      double scoreHalfWidth,
      List<Precision> parameters,
      List<Chances> claims,
      double beatsSpeedRule) {}

  /**
   * The outcome for each panel size, starting with the smallest. {@code rival} is null if no claims
   * were tested.
   */
  public record Result(
      boolean simulated,
      String description,
      int panels,
      int resamples,
      @Nullable String rival,
      List<PanelSize> sizes)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(PowerTables.of(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(PowerTables.of(this));
    }
  }

  private List<Integer> sizes = List.of();
  private List<Integer> sources = List.of();
  private @Nullable String rival;
  private int panels = 40;
  private int resamples = 200;

  public Power(Path study) {
    super(study, true);
  }

  /**
   * Sets the panel sizes to try. The default is a quarter, a half, once and twice the number of
   * subjects.
   */
  public Power sizes(List<Integer> counts) {
    require(
        counts.stream().allMatch(count -> count >= Resampling.MIN_SUBJECTS && count <= 10_000),
        "--sizes must be from " + Resampling.MIN_SUBJECTS + " to 10000");
    return with(() -> sizes = List.copyOf(counts));
  }

  /**
   * Sets the numbers of sources to give the claims' chances for. The default is the study's own, 8,
   * 12 and 24.
   */
  public Power sources(List<Integer> counts) {
    require(
        counts.stream().allMatch(count -> count >= 2 && count <= 200),
        "--sources must be from 2 to 200");
    return with(() -> sources = List.copyOf(counts));
  }

  /**
   * Sets the rival of the claims, in place of the protocol's primary one. With {@code none} they
   * are left out, and nothing is scored.
   */
  public Power rival(String name) {
    require(
        name.equals("none") || Rivals.isBuiltIn(name),
        "'"
            + name
            + "' is not a rival; use none, or a name such as movie-region, psnr or qp-speed");
    return with(() -> rival = name);
  }

  /**
   * How many panels of each size are simulated; the default is 40, which puts a chance within about
   * 15 points.
   */
  public Power panels(int count) {
    require(count >= 1 && count <= 100_000, "--panels must be from 1 to 100000");
    return with(() -> panels = count);
  }

  /** Sets how many resamples each panel's intervals come from. The default is 200. */
  public Power resamples(int count) {
    require(
        count >= FittingStep.MIN_RESAMPLES && count <= 100_000,
        "--resamples must be from " + FittingStep.MIN_RESAMPLES + " to 100000");
    return with(() -> resamples = count);
  }

  @Override
  Result execute() {
    try (Study study = Study.open(folder)) {
      Workspace work = new Workspace(study, false, threads, progress);
      ContinuousSimulation simulation = simulation(study, work.measurements());
      Optional<String> opponent = chosenRival(study);
      Rehearsal rehearsal = new Rehearsal(work, simulation, opponent);
      List<PanelSize> results = new ArrayList<>();
      for (int size : chosenSizes()) {
        progress.working("Fitting " + panels + " simulated panel(s) of " + size + " subjects");
        // The panels' numbers continue from one size to the next, so that no two panels share a
        // seed.
        List<Long> seeds =
            IntStream.range(results.size() * panels, (results.size() + 1) * panels)
                .mapToObj(
                    number ->
                        Seeds.stream(chosenSeed(study), "power", Integer.toString(number))
                            .nextLong())
                .toList();
        results.add(
            PowerSummary.of(
                size,
                Meter.map(
                    threads,
                    seeds,
                    progress,
                    "Fitting",
                    seed -> rehearsal.fit(size, resamples, seed)),
                simulation.trueParameters(),
                sources,
                chosenSeed(study)));
      }
      boolean tested = results.stream().anyMatch(size -> !size.claims.isEmpty());
      if (opponent.isPresent() && !tested) {
        progress.warning(
            "the claims are left out, as they need two sources that both the model and "
                + opponent.get()
                + " can predict");
      }
      return new Result(
          true,
          simulation.describe(),
          panels,
          resamples,
          tested ? opponent.orElse(null) : null,
          results);
    }
  }

  private List<Integer> chosenSizes() {
    Stream<Integer> asked =
        sizes.isEmpty()
            ? Stream.of((subjects + 3) / 4, (subjects + 1) / 2, subjects, 2 * subjects)
            : sizes.stream();
    return asked.map(size -> Math.max(Resampling.MIN_SUBJECTS, size)).distinct().sorted().toList();
  }

  private Optional<String> chosenRival(Study study) {
    String name = requireNonNullElse(rival, study.protocol().analysis().primaryRival());
    if (Rivals.isBuiltIn(name)) {
      progress.working(
          "The claims are tested against "
              + name
              + ", whose scores 'report' will reuse; --rival none leaves them out");
      return Optional.of(name);
    }
    if (rival == null) {
      progress.warning(
          "the claims are left out, as primary_rival '"
              + name
              + "' is none of the built-in rivals; --rival names one to stand for it");
    }
    return Optional.empty();
  }
}
