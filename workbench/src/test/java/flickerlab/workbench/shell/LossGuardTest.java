package flickerlab.workbench.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LossGuardTest {
  private final LossGuard guard = new LossGuard();

  @Test
  void onlyTheChangesThatWereWarnedOfAreDiscarded() {
    assertThat(guard.mayDiscard(List.of())).isTrue();
    assertThat(guard.mayDiscard(List.of("52"))).isFalse();
    assertThat(guard.mayDiscard(List.of("52", "60"))).as("more was typed").isFalse();
    assertThat(guard.mayDiscard(List.of("52", "60"))).isTrue();
    assertThat(guard.mayDiscard(List.of("52", "60"))).as("it was typed again").isFalse();
  }

  @Test
  void aWarningThatHasLeftTheScreenIsGivenAgain() {
    guard.mayDiscard(List.of("52"));
    guard.forgetWarning();

    assertThat(guard.mayDiscard(List.of("52"))).isFalse();
  }
}
