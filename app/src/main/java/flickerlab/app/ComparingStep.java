package flickerlab.app;

import flickerlab.pipeline.evaluation.OwnRivals;
import flickerlab.pipeline.evaluation.RivalMetric;
import flickerlab.pipeline.evaluation.Rivals;
import flickerlab.protocols.Protocol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A step that sets the flicker model beside its rivals. */
public abstract class ComparingStep<S extends ComparingStep<S, R>, R extends StepResult>
    extends FittingStep<S, R> {
  private static final String PRIMARY = "primary";

  private List<RivalMetric> rivals = RivalMetric.ALL;
  private boolean withPrimary;
  private final List<Path> scored = new ArrayList<>();

  ComparingStep(Path study) {
    super(study);
  }

  /**
   * The metrics to compare with, such as {@code movie} or {@code psnr-region}; {@code all}, the
   * default; {@code primary} for the protocol's primary rival; or {@code none}. The baselines are
   * always there.
   */
  public S rivals(List<String> names) {
    return with(
        () -> {
          rivals = RivalMetric.named(names.stream().filter(name -> !name.equals(PRIMARY)).toList());
          withPrimary = names.contains(PRIMARY);
        });
  }

  /**
   * Adds rivals that other programs scored: libvmaf's logs or a folder of them, or a table with a
   * {@code stimulus} column.
   */
  public S scores(Path path) {
    return with(() -> scored.add(path));
  }

  /**
   * Computes MOVIE at every pixel, as {@link Score} does, and not by its {@linkplain
   * ScoringStep#fast fast path}.
   */
  public S exact(boolean value) {
    return with(() -> exact = value);
  }

  Rivals chosenRivals(Protocol protocol) {
    List<RivalMetric> primary =
        withPrimary ? Rivals.including(protocol.analysis().primaryRival()).metrics() : List.of();
    return new Rivals(
        RivalMetric.ALL.stream()
            .filter(rival -> rivals.contains(rival) || primary.contains(rival))
            .toList(),
        OwnRivals.read(scored, progress::warning));
  }
}
