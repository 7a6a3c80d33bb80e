package flickerlab.app.cli;

import flickerlab.app.Simulate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Add a simulated panel, for rehearsal.",
    footer = "  flickerlab simulate my-study --truth model --gamma 44=5 --threshold 7.1 --gain 0.4")
final class SimulateCommand extends StudyCommand<Simulate.Result> {
  @Option(names = "--subjects", paramLabel = "N", description = "How many (default 43).")
  private @Nullable Integer subjects;

  @Option(
      names = "--truth",
      paramLabel = "NAME",
      description =
          "independent (default): a formula in QP and speed. model: the predictor itself.")
  private @Nullable String truth;

  @Option(
      names = "--gamma",
      paramLabel = "QP=V",
      description = "The true γ at a QP (default: the published one). Repeatable.")
  private Map<Integer, Double> gamma = new TreeMap<>();

  @Option(
      names = "--threshold",
      paramLabel = "V",
      description = "The true speed threshold (default: the published one).")
  private @Nullable Double threshold;

  @Option(names = "--gain", paramLabel = "V", description = "The true gain (default 0.25).")
  private @Nullable Double gain;

  @Option(
      names = "--noise",
      paramLabel = "X",
      description = "Multiplies the subjects' bias, gain spread and noise (default 1).")
  private @Nullable Double noise;

  @Option(
      names = "--replace",
      description =
          "Remove earlier simulated subjects. Those of another truth or noise always are.")
  private boolean replace;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: the protocol's).")
  private @Nullable Long seed;

  @Override
  Simulate step() {
    Simulate step = new Simulate(study);
    given(subjects, step::subjects);
    given(truth, step::truth);
    gamma.forEach(step::gamma);
    given(threshold, step::threshold);
    given(gain, step::gain);
    given(noise, step::noise);
    step.replace(replace);
    given(seed, step::seed);
    return step;
  }

  @Override
  Optional<String> next(Simulate.Result result) {
    return then("analyze");
  }
}
