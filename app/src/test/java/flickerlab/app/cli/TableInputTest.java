package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tables as people really bring them give the clean table's result, or a refusal that names the
 * cause.
 */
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

  static Stream<Arguments> spellings() {
    return Stream.of(
        Arguments.of(CLEAN, "UTF-8"),
        Arguments.of("\uFEFF" + CLEAN.replace("~", "\r~"), "UTF-8"),
        Arguments.of(CLEAN.replace(',', '\t'), "UTF-16"),
        Arguments.of(CLEAN.replace(',', ';').replace('.', ','), "windows-1252"),
        Arguments.of("Votes of May 2026~~" + CLEAN.replace("~b", "~,,,~~b"), "UTF-8"),
        Arguments.of(", VIDEO , ann,zoé ,cy~0,a,1,2,3~1,b,4.5,NA,3.5~2,c,2,5,5", "UTF-8"),
        Arguments.of(
            "content_id,video,bitrate,ann,zoé,cy~1,a,300,1,2,3~1,b,900,4.5,NaN,3.5~2,c,900,2,5,5",
            "UTF-8"),
        Arguments.of("subject,a,b,c~ann,1,4.5,2~zoé,2,,5~cy,3,3.5,5", "UTF-8"),
        Arguments.of(
            "Subject,Stimulus,Vote~ann,a,1~zoé,a,2~cy,a,3~ann,b,4.5~cy,b,3.5~ann,c,2~zoé,c,5~cy,c,5",
            "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameScores(String text, String charset) throws IOException {
    assertIsClean(
        Cli.json(
            "mos",
            Files.write(folder.resolve("votes.csv"), text.replace('~', '\n').getBytes(charset))));
  }

  @Test
  void aWorkbookGivesTheSameScores() throws IOException {
    assertIsClean(
        Cli.json(
            "mos", Workbooks.write(folder.resolve("votes.xlsx"), "", CLEAN.replace('~', '\n'))));
  }

  @Test
  void anExternalEntityInAWorkbookIsNotResolved() throws IOException {
    Path secret = Fixtures.write(folder.resolve("secret.txt"), "private");
    Cli result =
        Cli.run(
            "mos",
            Workbooks.write(
                folder.resolve("votes.xlsx"),
                "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>",
                CLEAN.replace('~', '\n').replace("ann", "&e;")));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out() + result.err()).doesNotContain("private");
  }

  @Test
  void aColumnFarAboveTheOthersIsLeftOutWithAWarningUnlessTheScaleIsKnown() throws IOException {
    Path votes = table("video,ann,bo,cy~a,1,2,60~b,3,4,80");
    assertThat(Cli.ok("mos", votes).err()).contains("cy is not taken for a subject", "--scale");
    assertThat(Cli.numbers(Cli.json("mos", votes).get("stimuli"), "score"))
        .containsExactly(1.5, 3.5);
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

  @Test
  void namesThatLookLikeNumbersStayTextAndTheColumnsUsedAreListed() throws IOException {
    JsonNode wide = Cli.json("mos", table("content_id,video,007,7,101~1,01,1,2,3~2,1,4,5,3"));
    assertThat(Cli.byName(wide.get("subjects")).keySet()).containsExactly("007", "7", "101");
    assertThat(Cli.byName(wide.get("stimuli")).keySet()).containsExactly("01", "1");
    assertThat(wide.get("read_as").asText())
        .contains("votes in 007, 7, 101", "not taken for votes: content_id");
    assertThat(
            Cli.byName(
                Cli.json("mos", table("subject,stimulus,vote~007,a,1~7,a,2")).get("subjects")))
        .containsOnlyKeys("007", "7");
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
    Map<String, JsonNode> clips =
        Cli.byName(Cli.json("mos", votes, "--method", method).get("stimuli"));
    assertThat(Stream.of("a", "same", "b").map(clips::get))
        .allMatch(clip -> clip.get("score").isNumber());
    assertThat(clips.get("unrated").get("score").isNull()).isTrue();
    assertThat(clips.get("unrated").get("reason").asText()).contains("no vote");
  }

  @Test
  void aRatingOffTheScaleAndADuplicateRowAreNamedWithTheirLines() {
    String votes =
        "subject,stimulus,vote"
            + IntStream.range(0, 20)
                .mapToObj(i -> "~s" + i + ",a," + (1 + i % 5))
                .collect(Collectors.joining());
    assertThat(Cli.refused("mos", table(votes + "~x,a,55")))
        .contains("line 22", "55", "off the scale of 1 to 5");
    assertThat(Cli.refused("mos", table(votes), "--scale", "1,4")).contains("line 6");
    assertThat(Cli.ok("mos", table(votes + "~s0,a,1")).err()).contains("line 22: is a duplicate");
  }

  @Test
  void aLongTableWithAnUnknownNameForItsSubjectsIsNotReadAsWide() {
    assertThat(Cli.refused("mos", table("judge,video,score~ann,a,1~bo,a,2")))
        .contains("name one 'subject'");
  }

  @Test
  void aKeyInOnlyOneTableIsNamedWithItsLine() {
    Path metrics =
        Fixtures.write(folder.resolve("m.csv"), "video,psnr~a,30~b,31~x,32".replace('~', '\n'));
    assertThat(
            Cli.ok("correlate", table("video,mos~a,1~b,2~c,3"), metrics, "--subjective", "mos")
                .err())
        .contains("'c'", "votes.csv, line 4", "'x'", "m.csv, line 4");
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

  @Test
  void summariesAreNeverTakenForVotes() throws IOException {
    JsonNode result =
        Cli.json(
            "mos",
            table(
                "video,Moses,Cindy,Std Dev,Median,CI 95,MOS_all,95%"
                    + " CI,min,max~a,1,2,1,1,1,1,1,1,2~b,4,5,1,4,1,4,1,4,5"));
    assertThat(Cli.byName(result.get("subjects"))).containsOnlyKeys("Moses", "Cindy");
    assertThat(Cli.refused("mos", table("id,video,ann,bo~1,a,1,2~2,b,3,4~,Mean,2,3")))
        .contains("line 4", "summary");
  }

  @Test
  void aFirstRowOfVotesIsNotTakenForNumberedSubjects() throws IOException {
    assertThat(Cli.refused("mos", table("park,80,70,65~lake,20,30,25")))
        .contains("add a header row");
    assertThat(
            Cli.numbers(
                Cli.json("mos", table("condition,1,2,3~lake,20,30,25")).get("stimuli"), "score"))
        .containsExactly(25);
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t"})
  void decimalCommasInEveryCellAreNotTakenForTheDelimiter(String delimiter) throws IOException {
    JsonNode result =
        Cli.json(
            "mos", table("video;ann;bo~a;1,5;2,5~b;3,5;4,5~c;2,5;3,5".replace(";", delimiter)));
    assertThat(Cli.numbers(result.get("stimuli"), "score")).containsExactly(2, 4, 3);
  }

  @Test
  void aWebFormHasARowForEachSubject() throws IOException {
    assertIsClean(
        Cli.json(
            "mos",
            table(
                "Timestamp,Name,Age,a,b,c~May 1,ann,31,1,4.5,2~May 2,zoé,22,2,,5~May"
                    + " 3,cy,25,3,3.5,5")));
  }

  @Test
  void aLongTableWithUnknownNamesIsNotTakenForAWideOne() {
    assertThat(
            Cli.refused(
                "mos",
                table("participant,movieFile,slider.response,slider.rt~p,a,1,2~p,b,2,3~p,c,3,1")))
        .contains("many rows for each subject");
  }
}
