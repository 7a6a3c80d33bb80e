package flickerlab.app.page.methods;

import flickerlab.analysis.comparisons.Contest;
import flickerlab.app.Analyze;
import flickerlab.app.tables.ScaleTables;
import flickerlab.data.Study;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Trial;
import flickerlab.pipeline.scores.ComparisonPanel;
import flickerlab.pipeline.screening.ChoiceConduct;
import flickerlab.protocols.Protocol;
import flickerlab.report.text.Prose;
import java.util.List;
import java.util.stream.Collectors;

/** The methods paragraph of a study of paired comparisons. */
public record PcWording(ComparisonPanel panel, Analyze.Result scores, int resamples, long seed)
    implements ProcedureWording {
  /** The paragraph up to where the metrics come in. */
  public String sentences(Study study) {
    List<Contest> kept =
        panel.scales().byGroup().values().stream()
            .flatMap(scale -> scale.tournament().contests().stream())
            .toList();
    boolean hasIntervals =
        scores.stimuli().stream().anyMatch(clip -> clip.points().get(0).ci95() != null);
    return new MethodsParagraph(study, panel, this)
        .upTo(
            "The "
                + Prose.count(kept.size(), "choice")
                + " of "
                + Prose.count(panel.contributors().size(), "subject")
                + " were scaled within each source "
                + ScaleTables.estimator()
                + " The hidden reference is 0, and higher is better."
                + (hasIntervals ? " " + ScaleTables.intervals(resamples, seed) : ""));
  }

  /**
   * How two clips were shown is read from the trials, since a resumed session keeps its own way.
   */
  @Override
  public String task(List<Protocol> asRun) {
    List<PlannedTrial> shown =
        panel.rated().trials().stream()
            .filter(trial -> trial.samples().frames() > 0)
            .map(Trial::planned)
            .toList();
    return "in pairs of one source ("
        + ProcedureWording.each(
            asRun,
            protocol ->
                protocol.pairs().perSource() == 0
                    ? "every pair once"
                    : "up to "
                        + Prose.count(protocol.pairs().perSource(), "pair")
                        + " of each source, chosen to cover all pairs evenly")
        + "), "
        + shown.stream().map(PcWording::presentation).distinct().collect(Collectors.joining(" or "))
        + ", with that order balanced, and made a forced choice on the question "
        + ProcedureWording.each(asRun, protocol -> "“" + protocol.texts().get("vote") + "”");
  }

  private static String presentation(PlannedTrial trial) {
    return trial.isSideBySide()
        ? "side by side"
        : "one after the other with "
            + Prose.plain(trial.gapFrames() / trial.source().framesPerSecond())
            + " s of mid grey between";
  }

  @Override
  public List<String> screeningCriteria() {
    Protocol.Screening limits = panel.protocol().screening();
    return List.of(
        "choices of one side (at most " + Prose.plain(100 * limits.maxSideShare()) + "%)",
        "preferring the poorest clip to its hidden reference (at most "
            + Prose.plain(100 * limits.maxWrongShare())
            + "%), the last two only where a binomial test against the others' scale gave p < "
            + ChoiceConduct.LEVEL);
  }
}
