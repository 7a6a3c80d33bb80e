package flickerlab.pipeline.stimuli;

import static java.util.Objects.requireNonNull;

import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.tables.Names;
import flickerlab.messages.Action;
import flickerlab.messages.Message;
import flickerlab.pipeline.Refusal;
import flickerlab.protocols.Condition;
import flickerlab.protocols.OwnClipProtocols;
import flickerlab.video.FrameRate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says which stimuli the study's current protocol asks for. Others that were built, and perhaps
 * rated, stay in the study.
 */
public final class Design {
  private Design() {}

  /**
   * The names of a source's stimuli: the hidden reference, then the lab's own clips or one for each
   * condition.
   */
  public static List<String> names(Study study, Source source) {
    return Stream.of(
            Stream.of(Stimulus.name(source.stem(), null)),
            ownClips(study, source).stream().map(Stimulus::name),
            conditions(study, source).stream()
                .map(condition -> Stimulus.name(source.stem(), condition)))
        .flatMap(names -> names)
        .toList();
  }

  public static List<Stimulus> ownClips(Study study, Source source) {
    return study.clips().stimuli().values().stream()
        .filter(stimulus -> stimulus.source().equals(source) && stimulus.label() != null)
        .toList();
  }

  /** Returns the protocol's conditions, or none for a source that came with the lab's own clips. */
  static List<Condition> conditions(Study study, Source source) {
    return ownClips(study, source).isEmpty() ? study.protocol().conditions() : List.of();
  }

  /** Refuses a study whose ratings the flicker model cannot be fitted to. */
  public static void requireFlickerModel(Study study) {
    study
        .protocol()
        .method()
        .obstacleToFlickerModel()
        .ifPresent(
            obstacle -> {
              throw new Refusal(study.folder(), obstacle);
            });
  }

  /** The sources that cannot be rated until their object is marked. */
  public static List<Source> unmarked(Study study) {
    return !study.protocol().method().needsObject()
        ? List.of()
        : study.includedSources().stream()
            .filter(source -> study.clips().regions(source).isEmpty())
            .toList();
  }

  /** The sources that wait for the lab's own clips, in a study that generates none. */
  public static List<Source> withoutTestClips(Study study) {
    return study.includedSources().stream()
        .filter(source -> names(study, source).size() == 1)
        .toList();
  }

  /** Names what a study whose clips are all the lab's own would still tell subjects of flicker. */
  public static List<String> leftoversOfFlicker(Study study) {
    List<Source> sources = study.includedSources();
    List<String> leftovers = new ArrayList<>();
    if (sources.isEmpty()
        || sources.stream().anyMatch(source -> ownClips(study, source).isEmpty())) {
      return leftovers;
    }
    if (OwnClipProtocols.asksAboutFlicker(study.protocol())) {
      leftovers.add(
          "subjects will be asked which clip flickered less; if your clips differ in another way,"
              + " change 'vote' under [texts] in the protocol");
    }
    if (OwnClipProtocols.warnsOfFlicker(study.protocol())) {
      leftovers.add(
          "subjects will be told that the clips flicker; if yours do not, change or empty"
              + " 'photosensitivity' in the protocol");
    }
    return leftovers;
  }

  /** Returns every stimulus of the design, and refuses if a session could not yet show them. */
  public static List<Stimulus> readyStimuli(Study study) {
    List<Stimulus> stimuli = stimuli(study);
    unmarked(study).stream()
        .findFirst()
        .ifPresent(
            source -> {
              throw new Refusal(
                  study.folder(),
                  "its source '" + source.name() + "' has no object yet; draw it with ",
                  Action.MARK);
            });
    if (!study.protocol().method().takesOwnClips()
        && stimuli.stream().anyMatch(stimulus -> stimulus.label() != null)) {
      throw new Refusal(
          study.folder(),
          "has clips of the lab's own, which are voted on; set its protocol's method back to"
              + " \"acr-hr\", \"dcr\" or \"pc\"");
    }
    return stimuli;
  }

  public static List<Stimulus> testStimuli(Study study) {
    return readyStimuli(study).stream().filter(stimulus -> !stimulus.source().training()).toList();
  }

  static List<String> unbuilt(Study study) {
    Set<String> built = study.clips().stimuli().keySet();
    return study.includedSources().stream()
        .flatMap(source -> names(study, source).stream())
        .filter(name -> !built.contains(name))
        .toList();
  }

  public static List<Source> requireSources(Study study) {
    List<Source> sources = study.includedSources();
    if (sources.stream().allMatch(Source::training)) {
      throw new Refusal(
          study.folder(), "has no source to rate yet; add one with ", Action.ADD_SOURCE);
    }
    return sources;
  }

  /** Every stimulus of the design, which must all have been built. */
  public static List<Stimulus> stimuli(Study study) {
    List<Source> sources = requireSources(study);
    Refusal.require(
        withoutTestClips(study).isEmpty(),
        study.folder(),
        "some sources have no test clips yet ("
            + Names.some(withoutTestClips(study).stream().map(Source::name).toList(), 6)
            + "); add them with ",
        Action.ADD_ENCODES,
        ", or remove those sources");
    if (!unbuilt(study).isEmpty()) {
      throw new Refusal(
          study.folder(),
          unbuilt(study).size() + " of its stimuli are not built yet; ",
          Action.BUILD_STIMULI.take(),
          " first");
    }
    Map<String, Stimulus> built = study.clips().stimuli();
    return sources.stream()
        .flatMap(source -> names(study, source).stream())
        .map(name -> requireNonNull(built.get(name)))
        .toList();
  }

  /** The length of each run of one QP, or a refusal that names the frequencies that would work. */
  public static int runFrames(Condition condition, FrameRate rate, Object clip, Message remedy) {
    return condition
        .runFrames(rate.nominal())
        .orElseThrow(
            () ->
                new Refusal(
                    Message.of(clip, ": " + condition.whyNotAt(rate.nominal()) + ". ", remedy)));
  }
}
