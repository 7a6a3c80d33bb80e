package flickerlab.data.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.TinyStudy;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Stimulus;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialDesignTest {
  private static List<Stimulus> stimuli(boolean training, int... sources) {
    return Arrays.stream(sources)
        .mapToObj(id -> TinyStudy.source(id, training))
        .flatMap(source -> Stream.of(38, 0, 44, 32).map(qp -> TinyStudy.stimulus(source, qp, "0")))
        .toList();
  }

  private static TrialDesign design(String protocol, List<PlannedTrial> earlier) {
    return TrialDesign.of(ProtocolFile.parse("p", protocol), () -> earlier);
  }

  /** Plans each subject's pairs anew from those before, as the runner does. */
  private static List<List<PlannedTrial>> panel(
      String protocol, List<Stimulus> stimuli, int subjects) {
    List<List<PlannedTrial>> plans = new ArrayList<>();
    for (int subject = 0; subject < subjects; subject++) {
      plans.add(
          design("method = 'pc'\n" + protocol, plans.stream().flatMap(List::stream).toList())
              .plan(stimuli, 3, new Seat(1, "s" + subject, Task.COMPARE)));
    }
    return plans;
  }

  private static <K> Map<K, Long> tally(
      List<List<PlannedTrial>> plans, Function<PlannedTrial, K> key) {
    return plans.stream()
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(key, Collectors.counting()));
  }

  private static List<String> order(
      List<Stimulus> stimuli, int training, long seed, String subject, Task task) {
    return design("", List.of()).plan(stimuli, training, new Seat(seed, subject, task)).stream()
        .map(PlannedTrial::label)
        .toList();
  }

  @Test
  void trainingSpansTheScaleAndThenEveryTestClipComesOnce() {
    List<Stimulus> tests = stimuli(false, 1, 2);
    List<String> order =
        order(
            Stream.concat(tests.stream(), stimuli(true, 9).stream()).toList(),
            3,
            1,
            "ann",
            Task.FOLLOW);
    assertThat(order).startsWith("9-44", "9-0", "9-32");
    assertThat(order.subList(3, order.size()))
        .containsExactlyInAnyOrderElementsOf(tests.stream().map(Stimulus::name).toList());
  }

  @Test
  void trainingSourcesTakeTurnsAndNoClipIsRepeatedToFillTheCount() {
    assertThat(order(stimuli(true, 8, 9), 20, 1, "ann", Task.FOLLOW))
        .startsWith("8-44", "9-0", "8-0", "9-44")
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  @Test
  void theOrderDependsOnTheSeedTheSubjectAndTheTaskAlone() {
    List<Stimulus> tests = stimuli(false, 1, 2, 3);
    assertThat(order(tests, 0, 1, "ann", Task.FOLLOW))
        .isEqualTo(order(tests, 0, 1, "ann", Task.FOLLOW))
        .isNotEqualTo(order(tests, 0, 2, "ann", Task.FOLLOW))
        .isNotEqualTo(order(tests, 0, 1, "bo", Task.FOLLOW))
        .isNotEqualTo(order(tests, 0, 1, "ann", Task.FREE));
  }

  @Test
  void anImpairmentTrialShowsTheReferenceThenTwoSecondsOfGreyThenEachClipAndItself() {
    List<PlannedTrial> plan =
        design("method = 'dcr'", List.of())
            .plan(
                Stream.concat(stimuli(false, 1).stream(), stimuli(true, 9).stream()).toList(),
                1,
                new Seat(1, "ann", Task.IMPAIRMENT));

    assertThat(plan)
        .extracting(PlannedTrial::label)
        .startsWith("9-0 then 9-44")
        .containsExactlyInAnyOrder(
            "9-0 then 9-44", "1-0 then 1-0", "1-0 then 1-32", "1-0 then 1-38", "1-0 then 1-44");
    assertThat(plan).extracting(PlannedTrial::position).containsExactly(1, 2, 3, 4, 5);
    assertThat(plan).extracting(PlannedTrial::frames).containsOnly(10 + 60 + 10);
  }

  @Test
  void everySubjectComparesEveryPairOnceWithEachClipFirstAboutHalfTheTime() {
    List<List<PlannedTrial>> plans = panel("", stimuli(false, 1, 2), 6);

    assertThat(plans)
        .allSatisfy(
            plan -> {
              assertThat(tally(List.of(plan), trial -> Set.copyOf(trial.clips())))
                  .hasSize(2 * 6)
                  .allSatisfy(
                      (pair, times) -> {
                        assertThat(times).isOne();
                        assertThat(pair)
                            .hasSize(2)
                            .extracting(Stimulus::source)
                            .containsOnly(pair.iterator().next().source());
                      });
              assertThat(tally(List.of(plan), trial -> trial.clips().get(0)).values())
                  .hasSize(8)
                  .containsOnly(1L, 2L);
              assertThat(IntStream.range(1, plan.size()))
                  .noneMatch(i -> plan.get(i).source().equals(plan.get(i - 1).source()));
            });
    assertThat(tally(plans, PlannedTrial::label).values())
        .as("each pair in each order")
        .hasSize(24)
        .containsOnly(3L);
    assertThat(plans).doesNotHaveDuplicates().isEqualTo(panel("", stimuli(false, 1, 2), 6));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 12})
  void aPanelThatSeesSomeOfThePairsCoversThemEvenlyAtAnySize(int subjects) {
    List<List<PlannedTrial>> plans =
        panel("session.pairs_per_source = 4", stimuli(false, 1), subjects);

    assertThat(plans)
        .allSatisfy(
            plan ->
                assertThat(plan)
                    .extracting(trial -> Set.copyOf(trial.clips()))
                    .hasSize(4)
                    .doesNotHaveDuplicates());
    long least = 4L * subjects / 6;
    assertThat(tally(plans, trial -> Set.copyOf(trial.clips())).values())
        .hasSize(6)
        .isSubsetOf(least, least + 1);
    Map<List<Stimulus>, Long> byOrder = tally(plans, PlannedTrial::clips);
    assertThat(byOrder)
        .allSatisfy(
            (pair, times) ->
                assertThat(byOrder.getOrDefault(List.of(pair.get(1), pair.get(0)), 0L))
                    .isCloseTo(times, within(1L)));
  }

  @Test
  void practicePairsSetTheReferenceOnEachSideInTurn() {
    assertThat(panel("session.presentation = 'side-by-side'", stimuli(true, 9), 1).get(0))
        .extracting(PlannedTrial::label, PlannedTrial::frames)
        .containsExactly(
            tuple("9-0 beside 9-44", 10),
            tuple("9-32 beside 9-0", 10),
            tuple("9-0 beside 9-38", 10));
  }
}
