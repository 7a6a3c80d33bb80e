package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;

import flickerlab.app.Score;
import flickerlab.app.ScorePairs;
import flickerlab.app.ScoringStep;
import flickerlab.app.Step;
import flickerlab.app.StepResult;
import flickerlab.app.cli.options.RawOptions;
import flickerlab.app.cli.options.RegionOptions;
import flickerlab.app.cli.options.Words;
import flickerlab.app.options.MetricNames;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "score",
    description = "Score a distorted clip against its reference, or a list of such pairs.",
    footer = {
      "  flickerlab score ref.mp4 dist.mp4 --metric psnr,ssim",
      "  flickerlab score --pairs pairs.csv --out scores.csv --metric movie"
    })
final class ScoreCommand extends StepCommand<StepResult> {
  @Parameters(index = "0", arity = "0..1", paramLabel = "REF", description = "The reference clip.")
  private @Nullable Path reference;

  @Parameters(index = "1", arity = "0..1", paramLabel = "DIST", description = "The distorted clip.")
  private @Nullable Path distorted;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = MetricNames.class,
      description = "Any of ${COMPLETION-CANDIDATES} (default: psnr,ssim,ms-ssim).")
  private @Nullable List<String> metrics;

  @Option(
      names = "--stride",
      paramLabel = "N",
      description = "Score every Nth frame (default 1; 8 for movie and 16 for its variants).")
  private @Nullable Integer stride;

  @Option(
      names = "--fast",
      description =
          "Compute MOVIE on every second row and column: quicker, and within 0.5%% over the whole"
              + " frame.")
  private boolean fast;

  @Mixin private RegionOptions regions = new RegionOptions();

  @Option(
      names = "--maps",
      paramLabel = "DIR",
      description = "Write MOVIE's error maps and flow, or the saliency maps, there as pictures.")
  private @Nullable Path maps;

  @Option(
      names = "--match",
      completionCandidates = Words.Clips.class,
      paramLabel = "CLIP",
      description =
          "For unequal sizes or rates: reference brings that to the distorted clip's, and distorted"
              + " the other way.")
  private @Nullable String match;

  @Option(
      names = "--align",
      completionCandidates = Words.Alignments.class,
      paramLabel = "HOW",
      description =
          "time pairs frames by timestamp and content by their pictures; shortest stops at the"
              + " shorter clip.")
  private @Nullable String align;

  @Option(
      names = "--viewing-distance",
      paramLabel = "H",
      description = "In picture heights (default 3). Both clips are rescaled for it.")
  private @Nullable Double viewingDistance;

  @Option(
      names = "--field",
      completionCandidates = Words.Fields.class,
      paramLabel = "first",
      description = "Score the earlier field of interlaced video.")
  private @Nullable String field;

  @Option(
      names = "--rotation",
      completionCandidates = Words.Rotations.class,
      paramLabel = "HOW",
      description =
          "ignore leaves both clips' rotation tags out; 90, 180 or 270 turns the distorted clip"
              + " clockwise.")
  private @Nullable String rotation;

  @Mixin private RawOptions raw = new RawOptions();

  @Option(
      names = "--fps",
      paramLabel = "R",
      description = "Take both clips' frames as evenly spaced at this rate.")
  private @Nullable String fps;

  @Option(
      names = "--pairs",
      paramLabel = "CSV",
      description = "A list with the columns reference and distorted, in place of REF and DIST.")
  private @Nullable Path pairs;

  @Option(
      names = "--out",
      paramLabel = "CSV",
      description = "Where --pairs writes its scores. Run it again to resume.")
  private @Nullable Path out;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do the Ith of N shares of the list's references, from 1.")
  private @Nullable String shard;

  @Override
  Step<?, ? extends StepResult> step() {
    if (pairs == null && out == null && shard == null && reference != null && distorted != null) {

      Score step = new Score(reference, distorted);
      regions.applyTo(step::roi, step::object);
      given(maps, step::maps);
      return configured(step);
    }
    if (pairs == null || out == null || reference != null) {
      throw wrongUsage(
          "give either REF and DIST, or --pairs and --out; for one pair's scores in a file,"
              + " redirect --json");
    }
    if (maps != null || regions.isGiven()) {
      throw wrongUsage("--roi and --maps are for one pair, and not for --pairs");
    }
    ScorePairs step = new ScorePairs(pairs, out);
    if (shard != null) {
      Matcher share = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
      if (!share.matches()) {
        throw wrongUsage("--shard takes I/N, such as 2/10");
      }
      step.shard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
    }
    return configured(step);
  }

  private <S extends ScoringStep<S, ?>> S configured(S step) {
    given(metrics, step::metrics);
    given(stride, step::stride);
    step.fast(fast);
    given(match, step::match);
    given(align, step::align);
    given(viewingDistance, step::viewingDistance);
    given(field, step::field);
    given(rotation, step::rotation);
    raw.applyTo(step::size, step::pixelFormat);
    given(fps, step::fps);
    return step;
  }

  @Override
  int exitStatus(StepResult result) {
    return result instanceof ScorePairs.Result batch && !batch.failures().isEmpty()
        ? Main.BAD_INPUT
        : 0;
  }
}
