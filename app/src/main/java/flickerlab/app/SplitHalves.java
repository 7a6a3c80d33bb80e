package flickerlab.app;

import flickerlab.analysis.Agreement;
import flickerlab.analysis.NoiseCeiling;
import flickerlab.analysis.Pairs;
import flickerlab.data.Stimulus;
import flickerlab.model.Workers;
import flickerlab.protocols.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a panel's noise ceiling, by splitting it at random into halves. */
final class SplitHalves {
  static final int SPLITS = 50;

  /** How the halves' means agree in each of the three ways that a model is measured. */
  private record Split(Agreement frames, Agreement clips, List<Agreement> stimuli) {}

  private SplitHalves() {}

  static Evaluate.Ceiling ceiling(ScoredPanel panel, long seed, int threads) {
    List<String> subjects = panel.contributors();
    List<Split> splits =
        Workers.map(
            threads,
            IntStream.range(0, SPLITS).boxed().toList(),
            number -> split(panel, subjects, Seeds.stream(seed, "split", number.toString())));
    Agreement frames = NoiseCeiling.of(splits.stream().map(Split::frames).toList());
    Agreement clips = NoiseCeiling.of(splits.stream().map(Split::clips).toList());
    List<Agreement> stimuli =
        IntStream.range(0, splits.get(0).stimuli.size())
            .mapToObj(
                i -> NoiseCeiling.of(splits.stream().map(split -> split.stimuli.get(i)).toList()))
            .toList();
    return new Evaluate.Ceiling(
        Json.orNull(frames.plcc()),
        Json.orNull(frames.srocc()),
        Json.orNull(frames.rmse()),
        Json.orNull(clips.plcc()),
        Json.orNull(clips.srocc()),
        Json.orNull(clips.rmse()),
        mean(stimuli.stream().map(Agreement::plcc)),
        mean(stimuli.stream().map(Agreement::srocc)),
        mean(splits.stream().map(split -> split.frames.plcc())),
        frames.plcc().isEmpty() || clips.plcc().isEmpty()
            ? "the noise ceiling needs two subjects whose scores of the same three clips vary"
            : null);
  }

  private static Split split(ScoredPanel panel, List<String> subjects, Random random) {
    List<String> shuffled = new ArrayList<>(subjects);
    Collections.shuffle(shuffled, random);
    Set<String> half = Set.copyOf(shuffled.subList(0, subjects.size() / 2));
    List<Pairs> fitted = new ArrayList<>();
    List<Agreement> each = new ArrayList<>();
    for (Stimulus stimulus : panel.stimuli()) {
      double[] first =
          panel.scores().meanTrace(stimulus.name(), subject -> half.contains(subject) ? 1 : 0);
      double[] second =
          panel.scores().meanTrace(stimulus.name(), subject -> half.contains(subject) ? 0 : 1);
      fitted.add(Pairs.at(panel.fitWindow(stimulus.source()), first, second));
      each.add(Agreement.direct(Pairs.complete(first, second)));
    }
    return new Split(
        Agreement.direct(Pairs.joined(fitted)), Agreement.direct(Pairs.means(fitted)), each);
  }

  private static @Nullable Double mean(Stream<OptionalDouble> values) {
    return Json.orNull(values.flatMapToDouble(OptionalDouble::stream).average());
  }
}
