package flickerlab.data.sessions;

import flickerlab.data.Study;
import flickerlab.data.records.Attempt;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.Interruption;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Session;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Protocol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What an experimenter should know about trials. A flagged trial is kept. */
public final class TrialFlags {
  private static final int FRAMES_NAMED = 8;

  private TrialFlags() {}

  /** A sentence for each flag on one session's trials. Training trials get none. */
  public static List<String> of(Study study, Session session, List<Trial> trials) {
    Protocol protocol = study.protocol();
    Map<Integer, Long> counted =
        Attempts.counted(trials, protocol).stream()
            .collect(Collectors.toMap(trial -> trial.planned().position(), Trial::id));
    List<String> flags = new ArrayList<>();
    if (!study.ratings().timings(session.id()).stream().allMatch(DisplayTiming::isTiedToMonitor)) {
      flags.add(
          session.subject().name()
              + " saw frames paced by the clock, so their timing was not tied to the monitor");
    }
    for (Interruption cut : study.trials().interruptions(session.id())) {
      PlannedTrial trial = study.ratings().plan(session.id()).get(cut.position() - 1);
      if (!trial.isTraining()) {
        flags.add(
            session.subject().name()
                + " had already seen "
                + cut.frame()
                + " frames of "
                + trial.label()
                + " when a pause cut it short");
      }
    }
    for (Trial trial : trials.stream().filter(each -> !each.planned().isTraining()).toList()) {
      String which =
          trial.session().subject().name()
              + ", trial "
              + trial.attempt().number()
              + " ("
              + trial.planned().label()
              + "): ";
      Long counts = counted.get(trial.planned().position());
      if (trial.attempt().repeat() == Attempt.Repeat.REDO) {
        flags.add(
            which
                + "the experimenter asked for it again, so this attempt does not count"
                + (counts == null ? ", and it has not been repeated" : ""));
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
                + (counts == null
                    ? ""
                    : counts == trial.id()
                        ? "; it counts, for want of a better attempt"
                        : "; another attempt takes its place"));
      }
    }
    return flags;
  }

  /** The first few of some frame numbers. */
  public static String frames(int[] numbers) {
    return Arrays.stream(numbers)
            .limit(FRAMES_NAMED)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "))
        + (numbers.length > FRAMES_NAMED ? ", …" : "");
  }
}
