package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The mos command passes its options to the table reader, and reports what that read. */
class TableInputTest {
  private static final String CLEAN = "video,ann,zoé,cy~a,1,2,3~b,4.5,,3.5~c,2,5,5~";

  @TempDir Path folder;

  private Path table(String text) {
    return Fixtures.write(folder.resolve("votes.csv"), text.replace('~', '\n'));
  }

  private static void assertIsClean(JsonNode result) {
    assertThat(Cli.byName(result.get("stimuli")).keySet()).containsExactly("a", "b", "c");
    assertThat(Cli.byName(result.get("subjects")).keySet()).containsExactly("ann", "zoé", "cy");
    assertThat(Cli.numbers(result.get("stimuli"), "score")).containsExactly(2, 4, 4);
    assertThat(Cli.numbers(result.get("stimuli"), "n")).containsExactly(3, 2, 3);
    // t(0.975; 2) = 4.302653, and the votes on a have an SD of 1.
    assertThat(result.at("/stimuli/0/ci95").asDouble())
        .isCloseTo(4.302653 / Math.sqrt(3), within(1e-6));
  }

  @Test
  void aCleanTableGivesItsScoresAndSaysHowItWasRead() throws IOException {
    JsonNode result = Cli.json("mos", table(CLEAN));
    assertIsClean(result);
    assertThat(result.get("read_as").asText()).contains("votes in ann, zoé, cy");
  }

  @Test
  void aColumnFarAboveTheOthersIsAskedAboutUnlessTheScaleIsKnown() throws IOException {
    Path votes = table("video,ann,bo,cy~a,1,2,60~b,3,4,80");
    assertThat(Cli.refused("mos", votes)).contains("cy (far larger", "--voters ann,bo: 2 subjects");
    assertThat(Cli.numbers(Cli.json("mos", votes, "--scale", "0,100").get("stimuli"), "score"))
        .containsExactly(21, 29);
    assertThat(Cli.refused("mos", votes, "--scale", "1,5"))
        .contains("60 under cy is off the scale");
  }

  @Test
  void aCodeForNotRatedIsSuggestedAndThenMissing() throws IOException {
    Path votes = table(CLEAN.replace(",,", ",-1,"));
    assertThat(Cli.refused("mos", votes)).contains("line 3", "--missing -1");
    assertIsClean(Cli.json("mos", votes, "--missing", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "p910", "dmos"})
  void oddSubjectsAndClipsGiveFiniteResultsAndAreNamed(String method) throws IOException {
    Path votes =
        table(
            "video,reference,ann,bo,cy,flat,once~good,,5,4,5,3,~a,good,1,2,2,3,4~same,good,3,3,3,3,~unrated,good,,,,,~b,good,4,3,2,3,~b,good,2,,,,");
    assertThat(Cli.ok("mos", votes, "--method", method, "--screen", "bt500").err())
        .contains(
            "constant vote: flat",
            "only one vote: once",
            "unanimous: same",
            "nobody rated: unrated",
            "averaged, for the subjects: ann");
    JsonNode result = Cli.json("mos", votes, "--method", method);
    assertThat(result.get("method").asText()).isEqualTo(method);
    assertThat(Cli.byName(result.get("subjects")).get("once").get("inconsistency").isNull())
        .isTrue();
    Map<String, JsonNode> clips = Cli.byName(result.get("stimuli"));
    assertThat(Stream.of("a", "same", "b").map(clips::get))
        .allMatch(clip -> clip.get("score").isNumber());
    assertThat(clips.get("unrated").get("score").isNull()).isTrue();
    assertThat(clips.get("unrated").get("reason").asText()).contains("no vote");
  }

  @Test
  void namesStayTextInThePageAndItsFiles() throws IOException {
    Path out = folder.resolve("out");
    Cli.ok("mos", table("video,<script>,=1+1,a'b~../x,1,2,3~<img>,4,5,3"), "--out", out);
    assertThat(out.resolve("index.html"))
        .content(UTF_8)
        .contains("&lt;script&gt;")
        .doesNotContain("<script>", "<img>");
    assertThat(out.resolve("tables/subjects.csv")).content(UTF_8).contains("'=1+1");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("votes.csv", "out");
  }
}
