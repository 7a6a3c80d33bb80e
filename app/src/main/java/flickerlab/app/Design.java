package flickerlab.app;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Sitting;
import flickerlab.data.Source;
import flickerlab.data.Stimulus;
import flickerlab.data.Study;
import flickerlab.protocols.Condition;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import flickerlab.video.FrameRate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Which stimuli the protocol asks for now. Others that were built, and perhaps rated, stay in the
 * study.
 */
final class Design {
  private Design() {}

  /**
   * The names of a source's stimuli: the hidden reference, then the lab's own clips or one for each
   * condition.
   */
  static List<String> names(Study study, Source source) {
    return Stream.of(
            Stream.of(Stimulus.name(source.stem(), null)),
            ownClips(study, source).stream().map(Stimulus::name),
            conditions(study, source).stream()
                .map(condition -> Stimulus.name(source.stem(), condition)))
        .flatMap(names -> names)
        .toList();
  }

  static List<Stimulus> ownClips(Study study, Source source) {
    return study.clips().stimuli().values().stream()
        .filter(stimulus -> stimulus.source().equals(source) && stimulus.label() != null)
        .toList();
  }

  /** The protocol's, unless the source came with clips of the lab's own. */
  static List<Condition> conditions(Study study, Source source) {
    return ownClips(study, source).isEmpty() ? study.protocol().conditions() : List.of();
  }

  /** Refuses what only continuous ratings can serve. */
  static void requireContinuous(Study study) {
    if (study.protocol().isVoted()) {
      throw new InputException(
          study.folder(),
          "its subjects vote, and the flicker model needs continuous ratings; 'flickerlab evaluate'"
              + " compares metrics with votes");
    }
  }

  /**
   * Refuses a voting study whose protocol has another scale than some person voted on, since their
   * votes could not be pooled.
   */
  static void requireOneScale(Study study) {
    Function<Protocol, String> scale =
        protocol ->
            protocol.session().categories()
                ? protocol.session().scaleLabels().size() + " categories"
                : "a continuous scale";
    study.ratings().sessions().stream()
        .filter(
            session ->
                study.protocol().isVoted()
                    && session.task() == Task.VOTE
                    && !session.subject().isSimulated()
                    && session.finishedTrials() > 0)
        .forEach(
            session -> {
              for (Sitting sitting : study.ratings().sittings(session.id())) {
                String used =
                    scale.apply(ProtocolFile.parse("a stored protocol", sitting.protocol()));
                Step.require(
                    used.equals(scale.apply(study.protocol())),
                    study.folder()
                        + ": subject "
                        + session.subject().name()
                        + " voted on "
                        + used
                        + ", and its protocol has "
                        + scale.apply(study.protocol())
                        + "; one study needs one scale");
              }
            });
  }

  /** The sources that a continuous task cannot yet use. */
  static List<Source> unmarked(Study study) {
    return study.protocol().isVoted()
        ? List.of()
        : study.clips().sources().stream()
            .filter(source -> study.clips().regions(source).isEmpty())
            .toList();
  }

  /** Every stimulus of the design, once a session could show them. */
  static List<Stimulus> readyStimuli(Study study) {
    List<Stimulus> stimuli = stimuli(study);
    unmarked(study).stream()
        .findFirst()
        .ifPresent(
            source -> {
              throw new InputException(
                  study.folder(),
                  "its source '"
                      + source.name()
                      + "' has no object yet; draw it with 'flickerlab mark'");
            });
    if (!study.protocol().isVoted()
        && stimuli.stream().anyMatch(stimulus -> stimulus.label() != null)) {
      throw new InputException(
          study.folder(),
          "has clips of the lab's own, which are voted on; set method = \"acr-hr\" in its protocol"
              + " again");
    }
    return stimuli;
  }

  static List<Stimulus> testStimuli(Study study) {
    return readyStimuli(study).stream().filter(stimulus -> !stimulus.source().training()).toList();
  }

  static List<String> unbuilt(Study study) {
    Set<String> built = study.clips().stimuli().keySet();
    return study.clips().sources().stream()
        .flatMap(source -> names(study, source).stream())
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
        .flatMap(source -> names(study, source).stream())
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
