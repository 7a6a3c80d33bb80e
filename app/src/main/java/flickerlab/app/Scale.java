package flickerlab.app;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import flickerlab.app.effects.Effects;
import flickerlab.app.page.ConditionSection;
import flickerlab.app.page.TablePage;
import flickerlab.app.page.methods.EffectMethods;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.results.ScaleSummary;
import flickerlab.app.tables.ScaleTables;
import flickerlab.ingest.choices.ChoiceTable;
import flickerlab.ingest.options.Labelling;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.comparisons.GroupScales;
import flickerlab.pipeline.comparisons.JodIntervals;
import flickerlab.pipeline.comparisons.ReferencePatterns;
import flickerlab.pipeline.fit.FitOptions;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** One score for each clip, in JOD, from a table of paired comparisons. */
public final class Scale extends TableStep<Scale, Scale.Result> {
  /**
   * One clip.
   *
   * @param group null if the table has no groups
   * @param ci95 the ends of the interval
   * @param n the number of subjects who compared it; null if the table does not say
   * @param comparisons the number of trials that it was in
   * @param part which set of its group's clips a chain of comparisons links it to, counted from 1.
   *     Scores in different parts cannot be compared.
   * @param reason why it has no interval, or what else a reader must know of its score
   */
  public record Stimulus(
      String name,
      @Nullable String group,
      double score,
      @Nullable List<Double> ci95,
      @Nullable Integer n,
      long comparisons,
      int part,
      @Nullable String reason) {}

  /**
   * One subject. Nobody is left out of the scores.
   *
   * @param firstShare the share of their choices that went to the first clip; NaN, and null in
   *     JSON, if the table names only winners and losers
   * @param logLikelihood the mean natural logarithm of their choices' chances under everyone else's
   *     scale; null where nobody else has compared those clips
   * @param flagged whether they favoured one side
   * @param reason why they are flagged, or a value is null
   */
  public record Subject(
      String name,
      int trials,
      @JsonSerialize(using = Json.NullForNaN.class) double firstShare,
      @Nullable Double logLikelihood,
      boolean flagged,
      @Nullable String reason) {}

  /**
   * The scores.
   *
   * @param readAs which columns were taken for what, and what a choice was taken to mean, in words
   * @param firstShare the share of all choices that went to the first clip; null if the table does
   *     not say which that was
   * @param conditions from the most often chosen down; empty unless they were asked for
   */
  public record Result(
      boolean simulated,
      String direction,
      String readAs,
      @Nullable Double firstShare,
      List<Stimulus> stimuli,
      List<Subject> subjects,
      List<Effects.Condition> conditions,
      Effects.@Nullable Overall overall,
      List<Effects.Contrast> contrasts)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(ScaleTables.all(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(ScaleTables.all(this));
    }
  }

  private final List<Path> files;
  private Layout layout = new Layout();
  private Labelling labelling = Labelling.NONE;
  private List<String> references = List.of();
  private int resamples = FitOptions.USUAL_RESAMPLES;
  private long seed = 1;

  /**
   * Takes a table with a row for each trial, a folder with one for each subject, or a matrix of
   * counts.
   */
  public Scale(Path comparisons) {
    this(List.of(comparisons));
  }

  /** Takes a table for each subject. */
  public Scale(List<Path> comparisons) {
    require(!comparisons.isEmpty(), "give a table of comparisons");
    files = List.copyOf(comparisons);
  }

  public Scale layout(Layout value) {
    return with(() -> layout = value);
  }

  /**
   * Names the clip whose score is 0 in each group, where otherwise the mean is. A {@code *} stands
   * for any text. A group takes the first name that matches, and all the clips that it matches
   * count as one.
   */
  public Scale reference(List<String> names) {
    return with(() -> references = List.copyOf(names));
  }

  /** How many times the subjects are resampled for the intervals; 0 gives none. */
  public Scale resamples(int count) {
    FittingStep.requireResamples(count);
    return with(() -> resamples = count);
  }

  /** Sets the seed for resampling. The default is 1. */
  public Scale seed(long value) {
    return with(() -> seed = value);
  }

  /** The columns that together name each clip's source. This asks for conditions to be compared. */
  public Scale source(List<String> columns) {
    return with(() -> labelling = labelling.withSource(columns));
  }

  /** The columns of the first and the second clip's condition. By default their names are. */
  public Scale condition(List<String> columns) {
    return with(() -> labelling = labelling.withCondition(columns));
  }

  /**
   * Takes the source, the condition or both from each clip's name. The pattern is a template such
   * as {@code {source}_{condition}}, in which {@code *} stands for any text, or a regular
   * expression with groups of those names.
   */
  public Scale pattern(String text) {
    return with(() -> labelling = labelling.withPattern(text));
  }

  @Override
  Result execute() {
    require(
        labelling.condition().isEmpty() || labelling.condition().size() == 2,
        "--condition needs two columns here, for the first clip and the second; leave it out if the"
            + " clips' names are the conditions");
    ChoiceTable table =
        ChoiceTable.read(
            files,
            new RatingOptions(layout.ofChoices(), missing, null, false, labelling),
            progress::warning);
    progress.working("Read as " + table.columns());
    ReferencePatterns patterns = new ReferencePatterns(references);
    GroupScales scales = GroupScales.of(table, patterns::among);
    patterns.check(scales, table.file(), progress);
    Result result =
        ScaleSummary.of(table, scales, new JodIntervals(resamples, seed, threads, progress));
    ConditionResults compared = ConditionResults.in(result);
    writePage(
        new TablePage(
            "Scores of " + table.file().getFileName(),
            "Read as " + table.columns(),
            table.simulated(),
            () -> ScaleTables.figures(result, scales),
            () -> ScaleTables.of(result),
            ScaleTables.methods(result, !references.isEmpty(), resamples, seed)
                + EffectMethods.ofJods(compared),
            ConditionSection.of(compared, ConditionSection.Score.CHOICES, table.simulated())));
    return result;
  }
}
