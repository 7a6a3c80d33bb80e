package flickerlab.app;

import com.fasterxml.jackson.annotation.JsonInclude;
import flickerlab.app.effects.Effects;
import flickerlab.app.page.ConditionSection;
import flickerlab.app.page.TablePage;
import flickerlab.app.page.methods.EffectMethods;
import flickerlab.app.results.ConditionResults;
import flickerlab.app.results.MosSummary;
import flickerlab.app.tables.MosTables;
import flickerlab.ingest.options.Labelling;
import flickerlab.ingest.options.LayoutOption;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.ingest.votes.VoteTable;
import flickerlab.pipeline.votes.GivenVotes;
import flickerlab.pipeline.votes.ScoredVotes;
import flickerlab.pipeline.votes.VoteScoring;
import flickerlab.report.tables.ResultTable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** One score for each clip, from a table of votes. */
public final class Mos extends TableStep<Mos, Mos.Result> {
  /**
   * One clip.
   *
   * @param ci95 the half-width of the interval
   * @param n the number of subjects
   * @param reason why a value is null
   */
  public record Stimulus(
      String name, @Nullable Double score, @Nullable Double ci95, int n, @Nullable String reason) {}

  /**
   * One subject, on the scale of the scores.
   *
   * @param bias their mean difference from the scores
   * @param inconsistency the population SD of those differences
   * @param reason why they are rejected, or a value is null
   * @param bt500 their result in that screening; null if it was not applied
   */
  public record Subject(
      String name,
      boolean rejected,
      int votes,
      @Nullable Double bias,
      @Nullable Double inconsistency,
      @Nullable String reason,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Screening bt500) {}

  /**
   * One subject in ITU-R BT.500's screening, which rejects them if the share is over its limit and
   * the imbalance under its own.
   *
   * @param p the number of their votes that lie far above the clip's mean, as {@code q} is of those
   *     far below
   * @param strayShare {@code (P + Q) / votes}
   * @param imbalance {@code |P − Q| / (P + Q)}; null if no vote strays
   */
  public record Screening(
      int p,
      int q,
      @Nullable Double strayShare,
      double strayShareLimit,
      @Nullable Double imbalance,
      double imbalanceLimit) {}

  /**
   * The scores.
   *
   * @param readAs which columns were taken for what, in words
   * @param conditions in order, from the best down; empty unless sources and conditions were named
   */
  public record Result(
      boolean simulated,
      String method,
      String direction,
      String readAs,
      List<Stimulus> stimuli,
      List<Subject> subjects,
      List<Effects.Condition> conditions,
      Effects.@Nullable Overall overall,
      List<Effects.Contrast> contrasts)
      implements StepResult {
    @Override
    public String asText() {
      return ResultTable.asText(MosTables.all(this));
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(MosTables.all(this));
    }
  }

  private final List<Path> files;
  private Layout layout = new Layout();
  private Labelling labelling = Labelling.NONE;
  private VoteScoring scoring = VoteScoring.MEAN;
  private boolean screen;
  private @Nullable RatingScale scale;
  private List<String> ignored = List.of();

  /** Takes a table, or a folder with one for each subject. */
  public Mos(Path votes) {
    this(List.of(votes));
  }

  /** Takes a table for each subject. */
  public Mos(List<Path> votes) {
    require(!votes.isEmpty(), "give a table of votes");
    files = List.copyOf(votes);
  }

  public Mos layout(Layout value) {
    return with(() -> layout = value);
  }

  /**
   * Chooses how votes become scores: {@code mean}, the default; {@code p910} for ITU-T P.910 Annex
   * E; {@code dmos} for the LIVE method; or {@code dv} for P.910's differential score.
   */
  public Mos method(String name) {
    return with(() -> scoring = VoteScoring.named(name));
  }

  /** Chooses how subjects are screened: {@code bt500}, or {@code none}, the default. */
  public Mos screen(String name) {
    require(
        name.equals("bt500") || name.equals("none"),
        "'" + name + "' is not a screening; use bt500");
    return with(() -> screen = name.equals("bt500"));
  }

  /** The ends of the scale, which is otherwise guessed. A vote outside it is refused. */
  public Mos scale(double low, double high) {
    require(low < high, "--scale needs LOW,HIGH, such as 1,5");
    return with(() -> scale = new RatingScale(low, high));
  }

  /** Columns or rows of a wide table that hold no votes. */
  public Mos ignore(List<String> columns) {
    return with(() -> ignored = List.copyOf(columns));
  }

  /** The columns that together name each clip's source. This asks for conditions to be compared. */
  public Mos source(List<String> columns) {
    return with(() -> labelling = labelling.withSource(columns));
  }

  /** The columns that together name each clip's condition. */
  public Mos condition(List<String> columns) {
    return with(() -> labelling = labelling.withCondition(columns));
  }

  /**
   * Takes the source, the condition or both from each clip's name. The pattern is a template such
   * as {@code {source}_{condition}}, in which {@code *} stands for any text, or a regular
   * expression with groups of those names.
   */
  public Mos pattern(String text) {
    return with(() -> labelling = labelling.withPattern(text));
  }

  @Override
  Result execute() {
    require(
        !labelling.isGiven() || (labelling.givesSource() && labelling.givesCondition()),
        "comparing conditions needs each clip's source and its condition; give --source and"
            + " --condition, or a --pattern with {source} and {condition}");
    GivenVotes votes =
        GivenVotes.read(
            files,
            new RatingOptions(
                layout.ofRatings().adding(LayoutOption.IGNORE, ignored),
                missing,
                scale,
                false,
                labelling),
            progress::warning);
    VoteTable table = votes.table();
    progress.working("Read as " + table.columns());
    ScoredVotes scored = ScoredVotes.of(votes, scoring, screen, progress);
    Result result = MosSummary.of(table, scored, progress);
    ConditionResults compared = ConditionResults.in(result);
    writePage(
        new TablePage(
            "Scores of " + table.file().getFileName(),
            "Read as " + table.columns(),
            table.simulated(),
            () -> MosTables.figures(result, scored.kept()),
            () -> MosTables.of(result),
            MosTables.methods(result, screen)
                + EffectMethods.ofConditions(
                    compared,
                    scoring == VoteScoring.MEAN || scoring == VoteScoring.P910
                        ? "the subjects' plain votes"
                        : "the subjects' scores"),
            ConditionSection.of(
                compared,
                scoring == VoteScoring.DMOS
                    ? ConditionSection.Score.DMOS
                    : ConditionSection.Score.VOTE,
                table.simulated())));
    return result;
  }
}
