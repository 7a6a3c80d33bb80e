package flickerlab.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PresentationOrderTest {
  private static List<String> trials(int... counts) {
    return IntStream.range(0, counts.length)
        .boxed()
        .flatMap(
            source ->
                IntStream.range(0, counts[source]).mapToObj(i -> (char) ('a' + source) + "" + i))
        .toList();
  }

  private static List<String> shuffled(List<String> trials, String subject) {
    return PresentationOrder.shuffle(trials, trial -> trial.charAt(0), Seeds.stream(1, subject));
  }

  private static long repeats(List<String> order) {
    return IntStream.range(1, order.size())
        .filter(i -> order.get(i).charAt(0) == order.get(i - 1).charAt(0))
        .count();
  }

  @Test
  void noSourceComesTwiceRunningWhereThatIsPossible() {
    for (List<String> trials :
        List.of(
            trials(6, 6, 6, 6, 6, 6),
            trials(6, 6),
            trials(6, 6, 6),
            trials(7, 3, 3),
            trials(2, 1))) {
      for (int subject = 0; subject < 200; subject++) {
        List<String> order = shuffled(trials, "s" + subject);
        assertThat(order).containsExactlyInAnyOrderElementsOf(trials);
        assertThat(repeats(order)).isZero();
      }
    }
  }

  @Test
  void otherwiseRepeatsAreTheFewestPossible() {
    assertThat(repeats(shuffled(trials(6, 2), "s"))).isEqualTo(3);
    assertThat(shuffled(trials(6), "s")).hasSize(6);
  }

  @Test
  void eachSubjectHasARepeatableOrderOfTheirOwn() {
    List<String> trials = trials(6, 6, 6);
    assertThat(shuffled(trials, "s1")).isEqualTo(shuffled(trials, "s1"));
    assertThat(IntStream.range(0, 43).mapToObj(i -> shuffled(trials, "s" + i)))
        .doesNotHaveDuplicates();
  }
}
