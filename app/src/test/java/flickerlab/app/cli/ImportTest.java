package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import flickerlab.video.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ratings and rivals from other programs, brought into a study. */
@Tag("slow")
class ImportTest {
  private static final List<String> CLIPS = List.of("01-one_qp44-26_5hz", "02-two_qp44-26_5hz");

  @TempDir static Path shared;
  @TempDir Path folder;
  private Path study;

  @BeforeAll
  static void buildStudy() {
    Fixtures.twoSwings(shared.resolve("study"));
  }

  @BeforeEach
  void copyStudy() {
    study = Fixtures.copy(shared.resolve("study"), folder.resolve("study"));
  }

  /**
   * Two subjects, 15 frames late, who rate each test clip a tenth of the frame's number above its
   * reference.
   */
  private Path ratings(String lastRow) {
    StringBuilder text = new StringBuilder("subject,stimulus,frame,rating,lag\n");
    for (String subject : List.of("007", "7")) {
      for (String clip :
          List.of(CLIPS.get(0), CLIPS.get(1), "01-one_reference", "02-two_reference")) {
        for (int frame = 1; frame <= 210; frame++) {
          text.append(
              subject
                  + ","
                  + clip
                  + ","
                  + frame
                  + ","
                  + (20 + frame % 2 + (CLIPS.contains(clip) ? (frame - 15) / 10.0 : 0))
                  + ",15\n");
        }
      }
    }
    return Fixtures.write(folder.resolve("ratings.csv"), text + lastRow);
  }

  @Test
  void importedTracesAreScoredAndNeverImportedTwice() throws IOException {
    assertThat(Cli.json("import", study, ratings("")).get("trials").asInt()).isEqualTo(8);
    JsonNode points = Cli.json("analyze", study).at("/stimuli/0/points");
    assertThat(points)
        .hasSize(210 - 50 - 15)
        .allSatisfy(
            point -> {
              assertThat(point.get("score").asDouble())
                  .isCloseTo(point.get("at").asInt() / 10.0, within(1e-9));
              assertThat(point.get("n").asInt()).isEqualTo(2);
            });
    assertThat(Cli.refused("import", study, ratings(""))).contains("007 is taken");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,01-one_reference,1,101,15 | line 1682: the rating 101",
        "7,01-one_reference,1,21,15  | line 1682: is a duplicate",
        "x,01-one_reference,1,50,500 | lag is longer than the clip",
        "x,nothing,1,50,15           | line 1682: 'nothing' is not one of",
        "x,01-one_reference,1,50,15  | no rating within a second",
        "7,01-one_reference,211,5,15 | outside the 210 frames",
        "7,01-one_reference,999,5,15 | outside the 210 frames"
      })
  void aFailedImportChangesNothing(String row, String message) {
    Map<Path, String> before = Fixtures.snapshot(study);
    assertThat(Cli.refused("import", study, ratings(row))).contains(message);
    assertThat(Fixtures.snapshot(study)).isEqualTo(before);
  }

  @Test
  void oneStimulusUnderTwoNamesIsRefused() {
    String byFile =
        IntStream.rangeClosed(1, 210)
            .mapToObj(frame -> "7,01-one_reference.mp4," + frame + ",80,15\n")
            .collect(Collectors.joining());
    assertThat(Cli.refused("import", study, ratings(byFile))).contains("01-one_reference twice");
  }

  @Test
  void vmafFromATableHasTheSignOfALog() throws IOException {
    Cli.ok("import", study, ratings(""));
    String rows =
        CLIPS.stream()
            .flatMap(
                clip ->
                    IntStream.rangeClosed(1, 210)
                        .mapToObj(frame -> clip + "," + frame + "," + (90 - frame / 5.0) + "\n"))
            .collect(Collectors.joining("", "stimulus,frame,VMAF\n", ""));
    Object[] command = {
      "evaluate",
      study,
      "--rivals",
      "none",
      "--scores",
      Fixtures.write(folder.resolve("vmaf.csv"), rows)
    };
    assertThat(
            Cli.byName(Cli.json(command).get("models"))
                .get("VMAF")
                .get("mean_stimulus_srocc")
                .asDouble())
        .isGreaterThan(0.99);
    Fixtures.write(folder.resolve("vmaf.csv"), rows + CLIPS.get(0) + ",0,90");
    assertThat(Cli.refused(command)).contains("number the first frame 1");
  }

  @Test
  void aTakenIdLateInTheFileUndoesTheSubjectsBeforeIt() throws IOException {
    Fixtures.rate(study, "7", 500, stimulus -> frame -> frame % 2);
    assertThat(Cli.refused("import", study, ratings(""))).contains("7 is taken");
    assertThat(Cli.json("status", study).get("sessions")).hasSize(1);
  }

  @Test
  void votesAreImportedIntoAVotingStudy() throws IOException {
    Path voting = folder.resolve("voting");
    Cli.ok("init", voting, "--protocol", "acr-hr");
    Cli.ok(
        "add",
        voting,
        Fixtures.clip(
            folder.resolve("a.mp4"),
            new Size(64, 48),
            30,
            frame -> (x, y) -> Fixtures.texture(x + frame, y, 1)),
        "--name",
        "a");
    StringBuilder votes = new StringBuilder("video,ann,bo\n");
    Cli.json("stimuli", voting)
        .get("stimuli")
        .forEach(
            clip ->
                votes
                    .append(clip.get("file").asText())
                    .append(clip.get("reference").asBoolean() ? ",5,4\n" : ",2,\n"));
    assertThat(
            Cli.refused(
                "import",
                voting,
                Fixtures.write(folder.resolve("v.csv"), votes.toString().replace(",4", ",400"))))
        .contains("off the scale");
    Cli.ok("import", voting, Fixtures.write(folder.resolve("v.csv"), votes.toString()));
    assertThat(
            Cli.json("status", voting)
                .get("sessions")
                .valueStream()
                .map(session -> session.get("subject").asText()))
        .containsExactly("ann", "bo");
  }

  @Test
  void libvmafLogsAndColumnsOfScoresAreRivals() throws IOException {
    Cli.ok("import", study, ratings(""));
    Path logs = Files.createDirectory(folder.resolve("logs"));
    for (String clip : CLIPS) {
      // This VMAF falls just as the ratings rise, so it predicts them exactly.
      Fixtures.write(
          logs.resolve(clip + ".json"),
          IntStream.range(0, 210)
              .mapToObj(
                  i -> "{\"frameNum\": " + i + ", \"metrics\": {\"vmaf\": " + (90 - i / 5.0) + "}}")
              .collect(Collectors.joining(",", "{\"frames\": [", "]}")));
    }
    Path columns =
        Fixtures.write(
            folder.resolve("rivals.csv"),
            ("stimulus,strred,partial~" + CLIPS.get(0) + ",3,1~" + CLIPS.get(1) + ",4,")
                .replace('~', '\n'));
    Object[] command = {
      "evaluate", study, "--rivals", "none", "--scores", logs, "--scores", columns
    };
    Map<String, JsonNode> models = Cli.byName(Cli.json(command).get("models"));
    assertThat(models.get("vmaf").get("plcc").asDouble()).isGreaterThan(0.99);
    assertThat(models).containsKey("strred");
    assertThat(Cli.ok(command).out()).contains("partial has no score for " + CLIPS.get(1));
  }
}
