package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class ScaleCommandTest {
  @TempDir Path folder;

  private Path table(String text) {
    return Fixtures.write(folder.resolve("table.csv"), text.replace('~', '\n'));
  }

  /** Ten subjects, whose choices add up to the specified counts. */
  private Path specifiedTrials() {
    return table(
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    "s"
                        + i
                        + ",a,b,"
                        + (i < 9 ? "a" : "b")
                        + "~s"
                        + i
                        + ",c,a,a~s"
                        + i
                        + ",b,c,"
                        + (i < 3 ? "c" : "b"))
            .collect(Collectors.joining("~", "subject,first,second,choice~", "")));
  }

  @Test
  void trialsAndAMatrixGiveTheSpecifiedScores() throws IOException {
    double[] specified = {1.6256, -0.3812, -1.2444};
    JsonNode result =
        Cli.json("scale", specifiedTrials(), "--out", folder.resolve("page"), "--threads", 1);

    assertThat(Cli.numbers(result.get("stimuli"), "score"))
        .containsExactly(specified, within(0.001));
    assertThat(result.get("stimuli"))
        .allSatisfy(
            clip ->
                assertThat(clip.get("score").asDouble())
                    .isStrictlyBetween(
                        clip.at("/ci95/0").asDouble(), clip.at("/ci95/1").asDouble()));
    assertThat(result.get("first_share").asDouble()).isCloseTo(16 / 30.0, within(1e-12));
    assertThat(Cli.json("scale", specifiedTrials(), "--threads", 3)).isEqualTo(result);
    assertThat(Cli.json("scale", specifiedTrials(), "--seed", 2)).isNotEqualTo(result);
    assertThat(folder.resolve("page/index.html"))
        .content(UTF_8)
        .contains("Case V", "1000 resamples");
    assertThat(folder.resolve("page/figures").toFile().list())
        .contains("jod.svg", "pairs.svg", "subjects.svg");
    assertThat(
            Cli.json("scale", specifiedTrials(), "--reference", "a")
                .at("/stimuli/2/score")
                .asDouble())
        .isCloseTo(-1.2444 - 1.6256, within(0.001));

    JsonNode ofMatrix =
        Cli.json("scale", table(",a,b,c~a,0,9,10~b,1,0,7~c,0,3,0"), "--out", folder.resolve("page"))
            .get("stimuli");
    assertThat(Cli.numbers(ofMatrix, "score")).containsExactly(specified, within(0.001));
    assertThat(ofMatrix).allMatch(clip -> clip.get("ci95").isNull());
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    assertThat(Cli.refused("scale", specifiedTrials(), "--reference", "original"))
        .contains("no clip matches", "a, b, c");
    assertThat(Cli.refused("scale", specifiedTrials(), "--reference", "*"))
        .contains("nothing to scale");
    assertThat(Cli.refused("scale", specifiedTrials(), "--second", "first"))
        .contains("give each its own");
    assertThat(Cli.refused("scale", specifiedTrials(), "--resamples", 3)).contains("--resamples");
  }

  @Test
  void unlinkedClipsAndALopsidedSubjectAreReported() {
    String honest =
        IntStream.range(0, 8)
            .mapToObj(i -> "~ann,a,b,a~ann,b,a,a~lazy,a,b,a~lazy,b,a,b")
            .collect(Collectors.joining());

    Cli result = Cli.ok("scale", table("subject,first,second,choice~ann,x,y,tie" + honest));

    assertThat(result.err())
        .contains(
            "scaled apart", "(a, b), (x, y)", "subject lazy is kept despite choosing the same side")
        .doesNotContain("subject ann");
    assertThat(result.out()).contains("part", "an interval needs");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void theToneMappingScoresAreThoseOfSciPy() throws IOException {
    List<Object> command =
        List.of(
            "scale",
            Fixtures.data("comparisons/tone-mapping.csv"),
            "--first",
            "condition_A",
            "--second",
            "condition_B",
            "--choice",
            "is_A_selected",
            "--group",
            "scene");
    JsonNode expected =
        new ObjectMapper()
            .readTree(Fixtures.data("comparisons/tone-mapping-expected.json").toFile());

    assertThat(Cli.refused(command.toArray())).contains("--first-wins");
    assertThat(
            Cli.json(Stream.concat(command.stream(), Stream.of("--first-wins", 1)).toArray())
                .get("stimuli"))
        .hasSize(35)
        .allSatisfy(
            clip ->
                assertThat(clip.get("score").asDouble())
                    .isCloseTo(
                        expected
                            .get(clip.get("group").asText())
                            .get(clip.get("name").asText())
                            .asDouble(),
                        within(0.001)));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Fixtures.DATA, matches = ".+")
  void theHdrScoresAreNearThePublishedOnes() throws IOException {
    Map<String, Double> published =
        Files.readAllLines(Fixtures.data("comparisons/hdr-vdc-published.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .collect(
                Collectors.toMap(
                    cells -> cells[0] + " " + cells[1], cells -> Double.parseDouble(cells[2])));

    JsonNode clips =
        Cli.json(
                "scale",
                Fixtures.data("comparisons/hdr-vdc-bright.csv"),
                "--first",
                "condition_1",
                "--second",
                "condition_2",
                "--choice",
                "selection",
                "--first-wins",
                1,
                "--group",
                "scene",
                "--reference",
                "H_3840x2160_*,H_1920x1080_*",
                "--resamples",
                0)
            .get("stimuli");

    // The authors put the reference at 10. Its own 0 is left out, as it could not differ.
    double[] differences =
        clips
            .valueStream()
            .filter(clip -> clip.get("score").asDouble() != 0)
            .mapToDouble(
                clip ->
                    Math.abs(
                        10
                            + clip.get("score").asDouble()
                            - published.get(
                                clip.get("group").asText() + " " + clip.get("name").asText())))
            .sorted()
            .toArray();
    System.out.println(
        "Of "
            + differences.length
            + " JODs, the median differs by "
            + differences[differences.length / 2]
            + " and the worst by "
            + differences[differences.length - 1]);
    assertThat(differences).hasSizeGreaterThan(200);
    assertThat(differences[differences.length / 2]).isLessThan(0.1);
  }

  @Test
  void theDifferentialScoreIsTheVoteLessTheReferencesPlusTheTop() throws IOException {
    String votes =
        "subject,stimulus,reference,vote~ann,r,r,4~ann,a,r,2~ann,b,r,5~bo,r,r,5~bo,a,r,4~bo,b,r,5~cy,a,r,1";

    assertThat(Cli.numbers(Cli.json("mos", table(votes), "--method", "dv").get("stimuli"), "score"))
        .containsExactly((3 + 4) / 2.0, (6 + 5) / 2.0);
    assertThat(Cli.ok("mos", table(votes), "--method", "dv").err())
        .contains("taken to be 5", "subject cy is left out");
    assertThat(
            Cli.numbers(
                Cli.json("mos", table(votes), "--method", "dv", "--scale", "1,9").get("stimuli"),
                "score"))
        .containsExactly(7.5, 9.5);
    assertThat(
            Cli.refused(
                "mos", table(votes.replace(",5", ",7").replace(",4", ",6")), "--method", "dv"))
        .contains("--scale");
  }
}
