package flickerlab.pipeline.scores;

import flickerlab.data.Study;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.pipeline.trials.RatedTrials;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What each session of paired comparisons was asked for: the better clip or the worse.
 *
 * <p>A session keeps the direction that it was stored with, so that editing the protocol cannot
 * turn its choices round. The exception is a subject who read the very question that the protocol
 * still has: a changed {@code chosen} is then a correction.
 *
 * @param asked the protocol that each session began with, by its id
 * @param read the sessions whose subjects read their question in the runner
 */
public record Questions(Protocol current, Map<Long, Protocol> asked, Set<Long> read) {
  static Questions of(Study study, RatedTrials rated) {
    Map<String, Protocol> parsed = new HashMap<>();
    Map<Long, Protocol> asked = new TreeMap<>();
    Set<Long> read = new HashSet<>();
    for (Session session : rated.bySession().keySet()) {
      Sitting first = study.ratings().sittings(session.id()).get(0);
      asked.put(
          session.id(),
          parsed.computeIfAbsent(
              first.protocol(), text -> ProtocolFile.parse("a stored protocol", text)));
      if (first.timing() != null) {
        read.add(session.id());
      }
    }
    return new Questions(study.protocol(), asked, read);
  }

  boolean chosenIsBetter(long session) {
    Protocol stored = asked.getOrDefault(session, current);
    return (read.contains(session) && question(stored).equals(question(current)) ? current : stored)
        .pairs()
        .chosenIsBetter();
  }

  private static String question(Protocol protocol) {
    return protocol.texts().get("vote");
  }

  /** Says where subjects read different questions, or where a direction was changed afterwards. */
  List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    List<String> readings =
        asked.entrySet().stream()
            .filter(entry -> read.contains(entry.getKey()))
            .map(
                entry ->
                    "'"
                        + question(entry.getValue())
                        + "' for the "
                        + (chosenIsBetter(entry.getKey()) ? "better" : "worse")
                        + " clip")
            .distinct()
            .toList();
    if (readings.size() > 1) {
      cautions.add(
          "the subjects read different questions, which are taken to ask as follows: "
              + String.join("; ", readings));
    }
    if (asked.entrySet().stream()
        .anyMatch(
            entry -> entry.getValue().pairs().chosenIsBetter() != chosenIsBetter(entry.getKey()))) {
      cautions.add(
          "'chosen' was changed after people had answered '"
              + question(current)
              + "', and is taken for a correction that turns their choices round");
    }
    return cautions;
  }
}
