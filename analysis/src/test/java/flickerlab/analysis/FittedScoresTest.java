package flickerlab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FittedScoresTest {
  /** Where the fit is a plain mean, fitting each resample anew must give what averaging does. */
  @Test
  void refittedMeansHaveTheErrorsOfAveragedOnes() {
    Random random = new Random(2);
    List<String> subjects = IntStream.range(0, 30).mapToObj(i -> "s" + i).toList();
    Map<String, BitSet> windows = new LinkedHashMap<>();
    List<Dmos.Vote> votes = new ArrayList<>();
    IntStream.range(0, 40).forEach(clip -> windows.put("c" + clip, BitSet.valueOf(new long[] {1})));
    for (String subject : subjects) {
      double bias = 10 * random.nextGaussian();
      IntStream.range(0, 40)
          .forEach(
              clip ->
                  votes.add(
                      new Dmos.Vote(subject, "c" + clip, clip + bias + 6 * random.nextGaussian())));
    }
    DifferenceScores averaged = ClipScores.of(votes).asSamples();
    FittedScores fitted =
        new FittedScores(
            Set.copyOf(subjects),
            copies ->
                windows.keySet().stream()
                    .collect(
                        Collectors.toMap(
                            clip -> clip, clip -> averaged.meanTrace(clip, copies)[0])));
    List<Map<String, Integer>> resamples =
        Stream.generate(() -> SubjectBootstrap.draw(subjects, random)).limit(1000).toList();
    Function<PanelScores, SquaredErrors> errorsOf =
        scores -> {
          PanelScores.Resampled resampled = scores.resampled(windows, resamples);
          return SquaredErrors.sum(
              windows.keySet().stream()
                  .map(
                      clip ->
                          resampled
                              .errors(
                                  clip,
                                  List.of(new double[] {Double.parseDouble(clip.substring(1))}))
                              .get(0))
                  .toList());
        };

    SquaredErrors expected = errorsOf.apply(averaged);
    SquaredErrors found = errorsOf.apply(fitted);

    assertThat(found.rmse()).isCloseTo(expected.rmse(), within(1e-9));
    // The noise that each takes out is about 40 × 2 × 6² / 30, or 96. One has it from 1,000
    // resamples.
    assertThat(found.resampled()).containsExactly(expected.resampled(), within(3.0));
  }
}
