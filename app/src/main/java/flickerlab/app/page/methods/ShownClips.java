package flickerlab.app.page.methods;

import flickerlab.data.Study;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Session;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredFootage;
import flickerlab.pipeline.scores.ScoredPanel;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sentences of a methods paragraph that account for what was shown and not analysed, or
 * altered.
 */
record ShownClips(Study study, ScoredPanel panel) {
  /** Playing 29.97 fps at 30 is no change of speed to speak of. */
  private static final double LEAST_CHANGE_OF_SPEED = 0.005;

  /** Each sentence starts with a space. */
  String sentences() {
    return Stream.of(changedSpeeds(), withoutScores(), practice(), excluded(Exclusion.Of.SOURCE))
        .flatMap(List::stream)
        .map(sentence -> " " + sentence)
        .collect(Collectors.joining());
  }

  /** The sources that the panel rated, whether or not they came to have scores. */
  List<Source> rated() {
    return panel.rated().stimuli().values().stream().map(Stimulus::source).distinct().toList();
  }

  private List<String> changedSpeeds() {
    List<String> sentences = new ArrayList<>();
    for (Source source : rated()) {
      OptionalDouble own =
          study
              .originals()
              .footage(source)
              .map(StoredFootage::framesPerSecond)
              .orElse(OptionalDouble.empty());
      double speed = source.framesPerSecond() / own.orElse(source.framesPerSecond());
      if (Math.abs(speed - 1) > LEAST_CHANGE_OF_SPEED) {
        sentences.add(
            "The source '"
                + source.name()
                + "' was recorded at "
                + Prose.plain(own.orElseThrow())
                + " frames a second, and played at "
                + Math.round(100 * speed)
                + "% of its speed.");
      }
    }
    return sentences;
  }

  private List<String> withoutScores() {
    return rated().stream()
        .filter(source -> !panel.sources().contains(source))
        .map(
            source ->
                "The source '"
                    + source.name()
                    + "' was rated but gave no scores, because "
                    + (panel.window(source).isEmpty()
                        ? "it was too short or its object was absent."
                        : "no subject who was kept had rated enough of its clips."))
        .toList();
  }

  private List<String> practice() {
    Set<Long> sessions =
        panel.rated().bySession().keySet().stream().map(Session::id).collect(Collectors.toSet());
    long sources =
        sessions.stream()
            .flatMap(session -> study.ratings().plan(session).stream())
            .filter(PlannedTrial::isTraining)
            .map(PlannedTrial::source)
            .distinct()
            .count();
    return sources == 0
        ? List.of()
        : List.of(
            "Practice trials came first. They used "
                + Prose.count(sources, "other source")
                + ", and were not analysed.");
  }

  /** A sentence for each subject, or for each source, that the experimenter has set aside. */
  List<String> excluded(Exclusion.Of kind) {
    return study.corrections().exclusions().stream()
        .filter(exclusion -> exclusion.holds() && exclusion.of() == kind)
        .map(
            exclusion ->
                "The experimenter excluded a further "
                    + kind.key()
                    + ", '"
                    + exclusion.name()
                    + "' ("
                    + exclusion.reason()
                    + ").")
        .toList();
  }
}
