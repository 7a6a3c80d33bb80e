package flickerlab.app.export;

import static java.util.Objects.requireNonNull;

import flickerlab.app.Analyze;
import flickerlab.pipeline.export.TidyTable;
import java.util.List;
import java.util.function.Function;
import tech.tablesaw.api.Table;

/** What only one rating method has to say of each clip's score, as tidy tables. */
public final class ClipScoreExport {
  public static final List<String> TABLES = List.of("mean_votes", "jods");

  private ClipScoreExport() {}

  private static TidyTable<Analyze.Stimulus> byClip(String name, Analyze.Result scores) {
    return new TidyTable<Analyze.Stimulus>(name)
        .flag("simulated", clip -> scores.simulated())
        .text("source", Analyze.Stimulus::source)
        .text("stimulus", Analyze.Stimulus::name);
  }

  public static Table meanVotes(Analyze.Result scores) {
    Function<Analyze.Stimulus, Analyze.Votes> votes = clip -> requireNonNull(clip.votes());
    return byClip("mean_votes", scores)
        .number("mos", clip -> votes.apply(clip).mos())
        .number("mos_ci95", clip -> votes.apply(clip).mosCi95())
        .number("reference_mos", clip -> votes.apply(clip).referenceMos())
        .number("dv", clip -> votes.apply(clip).dv())
        .number("dv_ci95", clip -> votes.apply(clip).dvCi95())
        .of(scores.stimuli().stream());
  }

  public static Table jods(Analyze.Result scores) {
    Function<Analyze.Stimulus, Analyze.Jod> jod = clip -> requireNonNull(clip.jod());
    return byClip("jods", scores)
        .number("jod", Analyze.Stimulus::meanScore)
        .number("ci95_low", clip -> ModelExport.end(jod.apply(clip).ci95(), 0))
        .number("ci95_high", clip -> ModelExport.end(jod.apply(clip).ci95(), 1))
        .wide("comparisons", clip -> jod.apply(clip).comparisons())
        .whole("part", clip -> jod.apply(clip).part())
        .flag("from_reference", clip -> jod.apply(clip).fromReference())
        .text("reason", Analyze.Stimulus::reason)
        .of(scores.stimuli().stream());
  }
}
