package flickerlab.app.cli.options;

import flickerlab.app.ComparingStep;
import flickerlab.app.options.RivalNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the metrics that the model is compared with. */
public final class RivalOptions {
  @Option(
      names = "--rivals",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = RivalNames.class,
      description =
          "all (default), primary, none, or some of ${COMPLETION-CANDIDATES}. They are scored once"
              + " and cached.")
  private @Nullable List<String> rivals;

  @Option(
      names = "--scores",
      paramLabel = "PATH",
      description =
          "More rivals: libvmaf or FFmpeg logs named after the stimuli, a folder of them, or a"
              + " table of stimulus[,frame] and a column for each. Repeatable.")
  private List<Path> scores = new ArrayList<>();

  @Option(
      names = "--exact",
      description = "Compute MOVIE at every pixel, and not by its fast path.")
  private boolean exact;

  /** The options as given, for the next command to compare the same models. */
  public String asFlags() {
    return (rivals == null ? "" : " --rivals " + String.join(",", rivals))
        + pathFlag()
        + scores.stream()
            .map(path -> " --scores " + Arguments.quoted(path))
            .collect(Collectors.joining());
  }

  public <S extends ComparingStep<S, ?>> S applyTo(S step) {
    Arguments.given(rivals, step::rivals);
    scores.forEach(step::scores);
    return step.exact(exact);
  }

  /** The one of these options that {@code export} needs too. */
  public String pathFlag() {
    return exact ? " --exact" : "";
  }
}
