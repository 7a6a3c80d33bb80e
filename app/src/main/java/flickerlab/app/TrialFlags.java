package flickerlab.app;

import flickerlab.data.Trial;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What an experimenter should know about a trial. A flagged trial is kept. */
final class TrialFlags {
  private static final int FRAMES_NAMED = 8;

  private TrialFlags() {}

  static int[] lateFrames(Trial trial, Protocol protocol) {
    return trial.samples().lateFrames(protocol.session().lateFrameMillis());
  }

  static boolean isBadlyTimed(Trial trial, Protocol protocol) {
    return lateFrames(trial, protocol).length
        > protocol.session().maxLateShare() * trial.samples().frames();
  }

  /** A sentence for each flag. Training trials get none. */
  static List<String> of(Trial trial, Protocol protocol) {
    if (trial.planned().isTraining()) {
      return List.of();
    }
    String which =
        trial.session().subject().name()
            + ", trial "
            + trial.planned().position()
            + " ("
            + trial.stimulus().name()
            + "): ";
    List<String> flags = new ArrayList<>();
    if (trial.samples().isUntouched()) {
      flags.add(which + "the slider never moved");
    }
    if (isBadlyTimed(trial, protocol)) {
      int[] late = lateFrames(trial, protocol);
      flags.add(
          which
              + late.length
              + " late or dropped frames: "
              + Arrays.stream(late)
                  .limit(FRAMES_NAMED)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", "))
              + (late.length > FRAMES_NAMED ? ", …" : ""));
    }
    return flags;
  }
}
