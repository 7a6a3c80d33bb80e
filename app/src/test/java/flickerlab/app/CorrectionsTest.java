package flickerlab.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.app.Status.Correction;
import flickerlab.app.cli.Cli;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Trial;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Renaming, excluding and copying a design, on new studies and on those of earlier formats. */
class CorrectionsTest {
  @TempDir Path folder;

  /** A voting study whose sources each have two clips of the lab's own. */
  static Path study(Path folder, String... sources) {
    Path study = folder.resolve("study");
    new Init(study).ownClips(true).run();
    Stream.of(sources).forEach(name -> add(study, name, "30"));
    return study;
  }

  private static void add(Path study, String name, String fps) {
    IntFunction<Path> clip =
        roughness ->
            Fixtures.clip(
                study.resolveSibling(name + roughness + ".mp4"),
                new Size(32, 32),
                4,
                frame -> (x, y) -> 40 + 4 * y + name.length() + x % 2 * roughness);
    new Add(study, clip.apply(0), name)
        .fps(fps)
        .distorted("fine", clip.apply(2))
        .distorted("bad", clip.apply(9))
        .run();
    new Stimuli(study).run();
  }

  private static void vote(Path study, String subject) {
    Fixtures.vote(
        study,
        subject,
        clip ->
            Map.of("reference", 90, "fine", 70, "bad", 20 + subject.length())
                .get(clip.treatment()));
  }

  private static List<Trial> trials(Path folder) {
    try (Study study = Study.open(folder)) {
      return study.trials().of(any -> true);
    }
  }

  @Test
  void theReportAccountsForAPilotAndARetiredSource() throws IOException {
    Path study = study(folder, "park", "blurred");
    Stream.of("pilot", "s1").forEach(subject -> vote(study, subject));
    Cli.ok("exclude", study, "--subject=pilot", "--reason=a <b>pilot</b> run");
    Cli.ok("exclude", study, "--source=blurred", "--reason=out of focus");
    Cli.ok("rename", study, "s1", "s01", "--reason=a typo");
    add(study, "sea", "33.6");
    vote(study, "s02");
    Cli.ok("report", study, "--rivals=psnr");
    Cli.ok("export", study, folder.resolve("tables"));

    assertThat(trials(study))
        .filteredOn(trial -> trial.session().subject().name().equals("s02"))
        .extracting(trial -> trial.planned().source().name())
        .containsOnly("park", "sea");
    assertThat(study.resolve("report/methods.txt"))
        .content(UTF_8)
        .contains(
            "2 source clips",
            "further source, 'blurred' (out of focus)",
            "further subject, 'pilot'",
            "'sea' was recorded at 30 frames a second, and played at 112% of its speed");
    assertThat(study.resolve("report/index.html"))
        .content(UTF_8)
        .contains("s1 to s01", "a typo", "a &lt;b&gt;pilot")
        .containsPattern("<td[^>]*>\\d{4}-\\d\\d-\\d\\d<");
    assertThat(Files.readAllLines(folder.resolve("tables/votes.csv")))
        .filteredOn(line -> line.startsWith("pilot,") || line.contains("blurred"))
        .hasSize(9)
        .allMatch(line -> line.contains(",false,false,"));
    assertThat(folder.resolve("tables/evaluation.csv"))
        .content(UTF_8)
        .contains("psnr,,none,", "psnr,,logistic,");
  }

  @Test
  void aPilotDoesNotFixTheScale() throws IOException {
    Path study = study(folder, "park");
    vote(study, "pilot");
    Path protocol = study.resolve(Study.PROTOCOL);
    Fixtures.write(
        protocol,
        new ProtocolEdit(Files.readString(protocol))
            .withText("session.scale", "categories")
            .text());
    Import votes =
        new Import(
            study,
            Fixtures.write(folder.resolve("votes.csv"), "subject,stimulus,vote\ns01,park2,4\n"));

    assertThatThrownBy(votes::run).hasMessageContaining("one study needs one scale");
    Exclude.subject(study, "pilot").reason("a pilot").run();
    assertThat(votes.run().trials()).isOne();
    assertThatThrownBy(Exclude.subject(study, "pilot").undo(true)::run)
        .hasMessageContaining("one study needs one scale");
    assertThat(new Status(study).run().sessions().get(0).excluded()).isTrue();
  }

  @Test
  void aCorrectionInDoubtIsRefusedAndChangesNothing() {
    Path study = study(folder, "park");
    Stream.of("s01", "s02", "gone").forEach(subject -> vote(study, subject));
    new Erase(study, "gone").confirm(true).run();
    Map<Path, String> before = Fixtures.snapshot(study);

    Map.<Step<?, ?>, String>of(
            new Rename(study, "s01", "S02"),
            "already has a subject s02",
            new Rename(study, "s01", "gone"),
            "who was erased",
            new Rename(study, "s03", "s04"),
            "no person has the ID",
            new Rename(study, "s01", " "),
            "needs an ID",
            Exclude.subject(study, "s01"),
            "needs a reason",
            Exclude.subject(study, "s01").undo(true),
            "is not excluded",
            Exclude.source(study, "sea").reason("why"),
            "has no source named")
        .forEach(
            (step, message) ->
                assertThatThrownBy(step::run)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }

  @Test
  void erasingASubjectErasesTheirCorrections() throws IOException {
    Path study = study(folder, "park");
    vote(study, "Jane Doe");
    new Rename(study, "Jane Doe", "s01").run();
    Exclude.subject(study, "s01").reason("felt unwell").run();
    new Erase(study, "s01").confirm(true).run();

    assertThat(Files.readString(study.resolve("study.db"), StandardCharsets.ISO_8859_1))
        .doesNotContain("Jane Doe", "felt unwell");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format-1/continuous",
        "format-1/votes",
        "format-2/votes",
        "format-3/pc",
        "format-3/dcr",
        "format-4/encodes"
      })
  void aStoredStudyTakesCorrections(String name) {
    Path study = Fixtures.copy(Fixtures.resource(name), folder.resolve("study"));
    List<Trial> before = trials(study);
    Trial first =
        before.stream()
            .filter(trial -> !trial.session().subject().isSimulated())
            .findFirst()
            .orElseThrow();
    String old = first.session().subject().name();

    new Rename(study, old, "corrected").run();
    Exclude.subject(study, "corrected").reason("a pilot").run();
    Exclude.source(study, first.planned().source().name()).reason("blurred").run();

    assertThat(new Status(study).run().corrections())
        .filteredOn(each -> each.undoneOn() == null)
        .extracting(Correction::kind)
        .contains("excluded-subject", "excluded-source", "renamed-subject");
    assertThat(trials(study))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .ignoringFields("session.subject.name")
        .isEqualTo(before);
    assertThat(trials(study))
        .extracting(trial -> trial.session().subject().name())
        .isEqualTo(
            before.stream()
                .map(trial -> trial.session().subject().name())
                .map(id -> id.equals(old) ? "corrected" : id)
                .toList());
  }

  @Test
  void aStudyLikeAnotherHasItsDesignAndNoneOfItsPeople() throws IOException {
    Path original =
        Fixtures.copy(Fixtures.resource("format-1/continuous"), folder.resolve("original"));
    Map<Path, String> before = Fixtures.snapshot(original);
    Path copy = Files.createDirectory(folder.resolve("copy"));
    Cli.ok("init", copy, "--like", original);

    assertThat(Fixtures.snapshot(original)).isEqualTo(before);
    assertThat(new Stimuli(copy).run().built()).isZero();
    try (Study one = Study.open(original);
        Study other = Study.open(copy)) {
      Source source = one.clips().sources().get(0);
      assertThat(other.protocol().text()).isEqualTo(one.protocol().text());
      assertThat(other.clips().stimuli()).isEqualTo(one.clips().stimuli());
      assertThat(other.clips().regions(source))
          .isNotEmpty()
          .usingRecursiveComparison()
          .isEqualTo(one.clips().regions(source));
      assertThat(one.ratings().subjects()).isNotEmpty();
      assertThat(other.ratings().subjects()).isEmpty();
    }
  }

  @Test
  void displaysOfDifferentGeometryAreNamed() throws IOException {
    Path study = study(folder, "park");
    vote(study, "near");
    assertThat(Cli.ok("analyze", study).err()).doesNotContain("geometry");
    Path protocol = study.resolve(Study.PROTOCOL);
    Fixtures.write(protocol, Files.readString(protocol).replace("= 87", "= 174"));
    vote(study, "far");

    assertThat(Cli.ok("analyze", study).err())
        .contains("displays of different geometry, from 56 to 112 pixels a degree");
  }
}
