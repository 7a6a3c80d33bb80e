package flickerlab.app.page.methods;

import static flickerlab.report.text.Prose.count;
import static flickerlab.report.text.Prose.plain;

import flickerlab.app.results.Pacings;
import flickerlab.data.Study;
import flickerlab.data.records.Encode;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.OriginalClip;
import flickerlab.data.records.Session;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.StoredFootage;
import flickerlab.pipeline.Version;
import flickerlab.pipeline.scores.ScoredPanel;
import flickerlab.pipeline.screening.Verdict;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.report.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the sentences that every methods paragraph has, from what the database says was run, and
 * from the settings of this analysis.
 */
record MethodsParagraph(Study study, ScoredPanel panel, ProcedureWording wording) {

  /** Joins the parts that are not empty, and ends with the version. */
  static String join(String... parts) {
    return Stream.of(parts)
        .filter(part -> !part.isEmpty())
        .collect(
            Collectors.joining(
                " ", "", " The analysis was done with flickerlab " + Version.current() + "."));
  }

  /** The sentences on the stimuli and the subjects, and then those on the scoring. */
  String upTo(String scoring) {
    return stimuli() + " " + subjects() + " " + scoring;
  }

  String stimuli() {
    ShownClips shown = new ShownClips(study, panel);
    List<Source> sources = shown.rated();
    List<Stimulus> tests =
        panel.rated().stimuli().values().stream()
            .filter(stimulus -> !stimulus.isReference())
            .toList();
    List<Stimulus> generated =
        tests.stream().filter(stimulus -> stimulus.condition() != null).toList();
    List<Encode> encodes =
        sources.stream()
            .flatMap(source -> study.clips().encodes(source).values().stream())
            .toList();
    long supplied = encodes.stream().filter(Encode::supplied).count();
    String encoder =
        supplied == 0
            ? "x264"
            : supplied == encodes.size()
                ? "the laboratory's own encoder"
                : "x264 or the laboratory's own encoder";
    return "The stimuli were made from "
        + count(sources.size(), "source clip")
        + " of "
        + Prose.list(
            sources.stream()
                .map(source -> source.width() + "×" + source.height())
                .distinct()
                .toList())
        + " pixels, lasting "
        + Prose.range(sources.stream().mapToDouble(Source::seconds))
        + " s at "
        + Prose.range(sources.stream().mapToDouble(Source::framesPerSecond))
        + " frames a second, each also "
        + wording.useOfReferences()
        + "."
        + (generated.isEmpty()
            ? ""
            : " For "
                + count(generated.size(), "test clip")
                + ", a source was encoded with H.264 ("
                + encoder
                + ") at constant QPs, and runs of frames from a poor and a good encode were spliced"
                + " to flicker ("
                + generated.stream()
                    .map(Sources::flicker)
                    .distinct()
                    .sorted()
                    .map(Sources::label)
                    .collect(Collectors.joining("; "))
                + ").")
        + (generated.size() == tests.size()
            ? ""
            : " The laboratory supplied "
                + count(tests.size() - generated.size(), "test clip")
                + "."
                + scaledUp(tests))
        + shown.sentences();
  }

  private String scaledUp(List<Stimulus> tests) {
    Map<String, OriginalClip> originals = study.originals().clips();
    List<String> sizes = new ArrayList<>();
    for (Stimulus stimulus : tests) {
      OriginalClip original = originals.get(stimulus.name());
      Optional<StoredFootage> footage = study.originals().footage(stimulus.source());
      int width = footage.map(StoredFootage::scaledWidth).orElse(stimulus.source().width());
      int height = footage.map(StoredFootage::scaledHeight).orElse(stimulus.source().height());
      if (original != null && (original.width() < width || original.height() < height)) {
        sizes.add(original.width() + "×" + original.height());
      }
    }
    return sizes.isEmpty()
        ? ""
        : " Of those, "
            + sizes.size()
            + " had a lower resolution ("
            + Prose.list(sizes.stream().distinct().toList())
            + "), and were scaled up to their source's size by bicubic interpolation, as a player"
            + " would.";
  }

  String subjects() {
    Set<Session> sessions = panel.rated().bySession().keySet();
    List<Session> all =
        sessions.stream().filter(session -> !session.subject().isSimulated()).toList();
    List<Session> people =
        all.stream().filter(session -> !study.ratings().wasImported(session.id())).toList();
    List<String> sentences = new ArrayList<>();
    if (people.size() < all.size()) {
      sentences.add(
          "The ratings of "
              + count(all.size() - people.size(), "subject")
              + " were collected with another program, and nothing is known here of how the clips"
              + " were shown.");
    }
    if (all.size() < sessions.size()) {
      sentences.add(
          "The ratings of "
              + count(sessions.size() - all.size(), "subject")
              + " were SIMULATED ("
              + panel.simulation()
              + "), and are not evidence about people.");
    }
    if (!people.isEmpty()) {
      sentences.add(viewing(people));
    }
    long repeated =
        people.stream()
            .flatMap(session -> study.trials().attempts(session.id()).stream())
            .filter(attempt -> attempt.repeat() != null)
            .count();
    if (repeated > 0) {
      sentences.add(
          "Another attempt was asked for at "
              + count(repeated, "trial")
              + ", for late frames or by the experimenter; of those that the experimenter did not"
              + " set aside, the best-timed one was used.");
    }
    int interrupted =
        people.stream()
            .mapToInt(session -> study.trials().interruptions(session.id()).size())
            .sum();
    if (interrupted > 0) {
      sentences.add(
          "A pause cut "
              + count(interrupted, "showing")
              + " short, and the clip was then shown again whole.");
    }
    long unfinished = sessions.stream().filter(session -> !session.isFinished()).count();
    if (unfinished > 0) {
      sentences.add(
          Prose.sentence(
              count(unfinished, "session") + " ended early, and the finished trials were used"));
    }
    int unused = Verdict.kept(panel.verdicts()).size() - panel.contributors().size();
    if (unused > 0) {
      sentences.add(
          Prose.sentence(
              count(unused, "subject")
                  + " had not rated both a test clip and its reference, and added to no score"));
    }
    sentences.add(
        panel.isScreened()
            ? "Subjects were screened on "
                + Prose.list(criteria())
                + ", which left out "
                + panel.verdicts().stream().filter(Verdict::rejected).count()
                + " of "
                + panel.verdicts().size()
                + "."
            : "Subjects were not screened.");
    sentences.addAll(new ShownClips(study, panel).excluded(Exclusion.Of.SUBJECT));
    return String.join(" ", sentences);
  }

  private List<String> criteria() {
    String lateFrames =
        "late frames (at most " + plain(100 * panel.protocol().screening().maxLateShare()) + "%)";
    return Stream.concat(Stream.of(lateFrames), wording.screeningCriteria().stream()).toList();
  }

  /**
   * Describes how people viewed the clips. The protocol may have been edited since, so this reads
   * the copy that each sitting stored.
   */
  private String viewing(List<Session> people) {
    List<Sitting> sittings =
        people.stream()
            .flatMap(session -> study.ratings().sittings(session.id()).stream())
            .toList();
    List<Protocol> asRun =
        sittings.stream()
            .map(Sitting::protocol)
            .distinct()
            .map(text -> ProtocolFile.parse("a stored protocol", text))
            .toList();
    long overridden =
        sittings.stream().filter(sitting -> !sitting.overriddenChecks().isEmpty()).count();

    return "Ratings came from "
        + count(people.size(), "subject")
        + ", who saw the clips in a random order, "
        + wording.task(asRun)
        + ". The viewing distance was "
        + Prose.range(
            asRun.stream().mapToDouble(protocol -> protocol.display().viewingDistanceCentimetres()))
        + " cm ("
        + Prose.range(
            asRun.stream().mapToDouble(protocol -> Math.rint(protocol.display().pixelsPerDegree())))
        + " pixels a degree), and the display "
        + sittings.stream().map(Sitting::display).distinct().collect(Collectors.joining(" or "))
        + ". "
        + Pacings.methods(
            sittings.stream().flatMap(sitting -> Stream.ofNullable(sitting.timing())).toList())
        + (overridden == 0
            ? ""
            : " A failed display check was overridden in " + count(overridden, "sitting") + ".");
  }
}
