package flickerlab.app;

import flickerlab.data.Attempt;
import flickerlab.data.Trial;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What an experimenter should know about trials. A flagged trial is kept. */
final class TrialFlags {
  private static final int FRAMES_NAMED = 8;

  private TrialFlags() {}

  /** A sentence for each flag. Training trials get none. */
  static List<String> of(List<Trial> trials, Protocol protocol) {
    Set<Long> counted =
        Attempts.counted(trials, protocol).stream().map(Trial::id).collect(Collectors.toSet());
    List<String> flags = new ArrayList<>();
    for (Trial trial : trials.stream().filter(each -> !each.planned().isTraining()).toList()) {
      String which =
          trial.session().subject().name()
              + ", trial "
              + trial.attempt().number()
              + " ("
              + trial.stimulus().name()
              + "): ";
      if (trial.attempt().repeat() == Attempt.Repeat.REDO) {
        flags.add(which + "the experimenter asked for it again, so this attempt does not count");
      } else if (trial.samples().isUntouched()) {
        flags.add(which + "the slider never moved");
      }
      if (trial.samples().isBadlyTimed(protocol.timing())) {
        int[] late = trial.samples().lateFrames(protocol.timing());
        flags.add(
            which
                + late.length
                + " late or dropped frames: "
                + frames(late)
                + (counted.contains(trial.id())
                    ? "; it counts, for want of a better attempt"
                    : "; another attempt takes its place"));
      }
    }
    return flags;
  }

  /** The first few of some frame numbers. */
  static String frames(int[] numbers) {
    return Arrays.stream(numbers)
            .limit(FRAMES_NAMED)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "))
        + (numbers.length > FRAMES_NAMED ? ", …" : "");
  }
}
