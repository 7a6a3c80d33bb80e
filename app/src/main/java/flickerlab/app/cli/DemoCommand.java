package flickerlab.app.cli;

import static flickerlab.app.cli.options.Arguments.given;
import static flickerlab.app.cli.options.Arguments.quoted;

import flickerlab.app.Demo;
import flickerlab.app.cli.options.Words;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    description = "Run a whole study on built-in scenes with a simulated panel.",
    footer = "  flickerlab demo my-demo")
final class DemoCommand extends StepCommand<Demo.Result> {
  @Parameters(
      index = "0",
      paramLabel = "DIR",
      arity = "0..1",
      description = "Where to make it (default: flickerlab-demo).")
  private Path folder = Path.of("flickerlab-demo");

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: the protocol's).")
  private @Nullable Long seed;

  @Option(
      names = "--truth",
      completionCandidates = Words.Truths.class,
      paramLabel = "NAME",
      description =
          "model (default): the subjects follow the predictor, which tests the fit. sigmoid (or"
              + " independent), linear, logarithmic or constant: they follow a plain formula, for"
              + " which the model is not needed.")
  private @Nullable String truth;

  @Override
  Demo step() {
    Demo step = new Demo(folder);
    given(seed, step::seed);
    given(truth, step::truth);
    return step;
  }

  @Override
  Optional<String> next(Demo.Result result) {
    return Optional.of("run " + quoted(folder) + " --subject me");
  }
}
