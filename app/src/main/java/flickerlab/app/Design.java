package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.protocols.Condition;
import flickerlab.protocols.Protocol;
import flickerlab.video.FrameRate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which stimuli the protocol asks for now. Others that were built, and perhaps rated, stay in the
 * study.
 */
final class Design {
  private Design() {}

  /** The names of a source's stimuli: the hidden reference, then one for each condition. */
  static List<String> names(Protocol protocol, Source source) {
    return Stream.concat(
            Stream.of(Stimulus.name(source.stem(), null)),
            protocol.conditions().stream()
                .map(condition -> Stimulus.name(source.stem(), condition)))
        .toList();
  }

  static List<String> unbuilt(Study study) {
    Set<String> built = study.clips().stimuli().keySet();
    return study.clips().sources().stream()
        .flatMap(source -> names(study.protocol(), source).stream())
        .filter(name -> !built.contains(name))
        .toList();
  }

  static List<Source> requireSources(Study study) {
    List<Source> sources = study.clips().sources();
    if (sources.stream().allMatch(Source::training)) {
      throw new InputException(
          study.folder(), "has no source to rate yet; add one with 'flickerlab add'");
    }
    return sources;
  }

  /** Every stimulus of the design, which must all have been built. */
  static List<Stimulus> stimuli(Study study) {
    List<Source> sources = requireSources(study);
    if (!unbuilt(study).isEmpty()) {
      throw new InputException(
          study.folder(),
          unbuilt(study).size()
              + " of its stimuli are not built yet; run 'flickerlab stimuli' first");
    }
    Map<String, Stimulus> built = study.clips().stimuli();
    return sources.stream()
        .flatMap(source -> names(study.protocol(), source).stream())
        .map(name -> requireNonNull(built.get(name)))
        .toList();
  }

  /** The length of each run of one QP, or a refusal that names the frequencies that would work. */
  static int runFrames(Condition condition, FrameRate rate, String clip, String remedy) {
    return condition
        .runFrames(rate.nominal())
        .orElseThrow(
            () ->
                new InputException(
                    clip + ": " + condition.whyNotAt(rate.nominal()) + ". " + remedy));
  }
}
