package flickerlab.app.cli.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
  private final StringWriter err = new StringWriter();
  private long nanos;

  /** Tells of work that goes evenly for so many seconds, up to a share of it. */
  private ConsoleProgress work(boolean terminal, int seconds, int untilPercent) {
    ConsoleProgress progress =
        new ConsoleProgress(new PrintWriter(err, true), terminal, () -> nanos);
    for (int step = 0; step <= 10 * untilPercent; step++) {
      nanos = 1_000_000L * step * seconds;
      progress.advanced("Scoring", step / 1000.0);
    }
    return progress;
  }

  /** What a terminal would show of the output. */
  private List<String> screen() {
    return Stream.of(err.toString().replace(System.lineSeparator(), "\n").split("\n", -1))
        .map(
            line ->
                Stream.of(line.split("\r", -1))
                    .reduce(
                        "",
                        (under, over) ->
                            over + under.substring(Math.min(under.length(), over.length())))
                    .stripTrailing())
        .toList();
  }

  @Test
  void aLogGetsAPlainLineNowAndThen() {
    work(false, 250, 100);
    assertThat(err.toString().lines())
        .containsExactly(
            "Scoring: 2%",
            "Scoring: 4%, about 4 min left",
            "Scoring: 8%, about 4 min left",
            "Scoring: 16%, about 4 min left",
            "Scoring: 32%, about 3 min left",
            "Scoring: 56%, about 2 min left",
            "Scoring: 80%, about 50 s left");
  }

  @Test
  void aTerminalGetsOneBarThatMakesWayForOtherLines() {
    ConsoleProgress progress = work(true, 10_000, 25);
    assertThat(screen())
        .containsExactly("Scoring [#####---------------] 25%, about 2 h 5 min left");
    progress.warning("odd");
    nanos += 1_000_000_000L;
    progress.advanced("Scoring", 0.999);
    assertThat(screen()).hasSize(2).first().isEqualTo("warning: odd");
    progress.advanced("Scoring", 1);
    assertThat(screen()).containsExactly("warning: odd", "");
  }

  @Test
  void shortWorkShowsNothing() {
    work(false, 4, 100);
    work(true, 0, 100);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void theTimeLeftForgetsASlowStart() {
    TimeLeft left = new TimeLeft();
    left.note(0, 0);
    IntStream.rangeClosed(20, 60).forEach(second -> left.note(second, (second - 20) / 100.0));
    assertThat(left.words()).contains("about 60 s left");
  }
}
