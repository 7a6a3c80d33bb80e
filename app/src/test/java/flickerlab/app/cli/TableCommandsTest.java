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
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code mos}, {@code traces} and {@code correlate} on tables that are small enough to work out on
 * paper.
 */
class TableCommandsTest {
  @TempDir Path folder;

  private Path table(String name, String text) {
    return Fixtures.write(folder.resolve(name), text.replace('~', '\n'));
  }

  private Path table(String header, int rows, IntFunction<String> row) {
    return table(
        "t.csv",
        header
            + IntStream.range(0, rows)
                .mapToObj(i -> "~" + row.apply(i))
                .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource({"frame, 1", "time, 0.5"})
  void tracesAreShiftedByTheirLagAndLessTheirReference(String unit, double step)
      throws IOException {
    // Both subjects see a step of 30 at sample 4, one of them two samples late.
    Path traces =
        table(
            "subject,stimulus," + unit + ",rating,lag,reference",
            40,
            i -> {
              int lag = i < 20 ? 0 : 2;
              int sample = i % 10 + 1;
              boolean test = i % 20 < 10;
              return "s"
                  + lag
                  + ","
                  + (test ? "clip," : "ref,")
                  + sample * step
                  + ","
                  + (10 + 5 * lag + (test && sample - lag >= 4 ? 30 : 0))
                  + ","
                  + lag * step
                  + (test ? ",ref" : ",");
            });
    JsonNode clips = Cli.json("traces", traces).get("stimuli");
    assertThat(clips).hasSize(1);
    JsonNode points = clips.get(0).get("points");
    assertThat(Cli.numbers(points, "score")).containsExactly(0, 0, 0, 30, 30, 30, 30, 30, 30, 30);
    assertThat(Cli.numbers(points, "n")).containsExactly(2, 2, 2, 2, 2, 2, 2, 2, 1, 1);
    assertThat(points.at("/3/at").asDouble()).isEqualTo(4 * step);
  }

  @Test
  void unevenSamplesAreRefusedUntilAStepIsGiven() throws IOException {
    Path traces =
        table(
            "u.csv",
            "subject,stimulus,time,rating~a,x,0,10~a,x,1,20~a,x,2,30~b,x,0,10~b,x,0.4,40~b,x,1.4,50~b,x,2.4,60");
    assertThat(Cli.refused("traces", traces)).contains("--step");
    assertThat(
            Cli.numbers(Cli.json("traces", traces, "--step", 1).at("/stimuli/0/points"), "score"))
        .containsExactly(10, 30, 40);
  }

  @Test
  void rankCorrelationsHandleTiesAndKeepTheirSign() throws IOException {
    JsonNode metric =
        Cli.json("correlate", table("k.csv", "mos,m~1,4~2,3~2,2~3,2~4,1"), "--subjective", "mos")
            .at("/metrics/0");
    // Of ten pairs eight are discordant, and one is tied on each side. The mean ranks' products add
    // up to −8.75, and their squares to 9.5.
    assertThat(metric.get("krocc").asDouble()).isCloseTo(-8 / 9.0, within(1e-12));
    assertThat(metric.get("srocc").asDouble()).isCloseTo(-8.75 / 9.5, within(1e-12));
    assertThat(metric.get("plcc_raw").asDouble()).isCloseTo(-4.8 / 5.2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"logistic4, 4", "logistic3, 3", "logistic5, 5", "line, 2"})
  void eachMappingIsChosenByItsName(String mapping, int coefficients) throws IOException {
    Path scores = table("movie,dmos", 7, i -> i + "," + i * i);
    assertThat(
            Cli.json("correlate", scores, "--subjective", "dmos", "--mapping", mapping)
                .at("/metrics/0/coefficients"))
        .hasSize(coefficients);
  }

  @Test
  void outliersAndTheExcessErrorUseEachClipsOwnLimit() throws IOException {
    // Each x has an error of 1 either way, so the line is y = x. Half of the intervals are narrower
    // than that.
    Path scores =
        table(
            "x,mos,ci,sd",
            20,
            i ->
                i / 2
                    + ","
                    + (i / 2 + (i % 2 == 0 ? 1 : -1))
                    + (i < 10 ? ",0.6," : ",2,")
                    + (i < 4 ? 0.3 : 0.4));
    JsonNode metrics =
        Cli.json("correlate", scores, "--subjective", "mos", "--mapping", "line").get("metrics");
    assertThat(Cli.numbers(metrics, "rmse")).containsExactly(new double[] {1}, within(1e-9));
    assertThat(Cli.numbers(metrics, "outlier_ratio")).containsExactly(0.5);
    assertThat(Cli.numbers(metrics, "excess_rmse"))
        .containsExactly(new double[] {0.4 / Math.sqrt(2)}, within(1e-9));
    assertThat(
            Cli.numbers(
                Cli.json(
                        "correlate",
                        scores,
                        "--subjective",
                        "mos",
                        "--mapping",
                        "line",
                        "--outlier-sd",
                        3)
                    .get("metrics"),
                "outlier_ratio"))
        .containsExactly(0.2);
  }

  @Test
  void theBetterMetricWinsBothTestsAndGroupsAreFittedApart() throws IOException {
    Random random = new Random(1);
    Path scores =
        table(
            "kind,dmos,good,bad,split",
            150,
            i ->
                (i % 2 == 0 ? "mpeg," : "ip,")
                    + i
                    + ","
                    + (i + 5 * random.nextGaussian())
                    + ","
                    + (i + 30 * random.nextGaussian())
                    + ","
                    + (i % 2 == 0 ? i : -i));
    JsonNode result =
        Cli.json(
            "correlate",
            scores,
            "--subjective",
            "dmos",
            "--by",
            "kind",
            "--out",
            folder.resolve("out"));
    JsonNode test = result.at("/comparisons/0");
    // The MOVIE paper's threshold for 150 clips.
    assertThat(test.get("critical_ratio").asDouble()).isCloseTo(1.3104, within(1e-4));
    assertThat(
            Stream.of("second", "better_by_f", "better_by_bootstrap")
                .map(key -> test.get(key).asText()))
        .containsExactly("bad", "good", "good");
    assertThat(result.at("/metrics/1/plcc").asDouble())
        .isStrictlyBetween(
            result.at("/metrics/1/plcc_ci95/0").asDouble(),
            result.at("/metrics/1/plcc_ci95/1").asDouble());
    assertThat(
            result
                .get("groups")
                .valueStream()
                .mapToDouble(group -> group.at("/metrics/2/srocc").asDouble())
                .toArray())
        .containsExactly(new double[] {1, -1}, within(1e-12));
    assertThat(folder.resolve("out/index.html"))
        .content(UTF_8)
        .contains("Which metric beats which", "figures/scatter.svg");
    assertThat(
            Cli.json("correlate", scores, "--subjective", "dmos", "--by", "kind", "--threads", 1))
        .isEqualTo(result);
  }

  @Test
  void aFolderOfLibvmafLogsIsJoinedByTheClipsNames() throws IOException {
    Files.createDirectory(folder.resolve("logs"));
    for (int i = 0; i < 6; i++) {
      table(
          "logs/c" + i + ".json",
          ("{'frames': [{'frameNum': 0, 'metrics': {'vmaf': "
                  + 10 * i
                  + "}}, {'frameNum': 1, 'metrics': {'vmaf': 20}}]}")
              .replace('\'', '"'));
    }
    JsonNode vmaf =
        Cli.json(
                "correlate",
                table("video,mos", 6, i -> "clips/c" + (5 - i) + ".mp4," + (5 - i)),
                folder.resolve("logs"),
                "--subjective",
                "mos",
                "--mapping",
                "line")
            .at("/metrics/0");
    // VMAF's mean is 10 + 5 mos.
    assertThat(vmaf.get("coefficients").valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(new double[] {-2, 0.2}, within(1e-9));
  }

  @Test
  void tablesAreJoinedOnTheirClipsAndNotOnTheirRowNumbers() throws IOException {
    Path scores = table("a.csv", "id,stimulus,mos~1,a,1~2,b,2~3,c,3~4,d,4");
    Path metrics = table("b.csv", "id,distorted,psnr,std~1,c,30,9~2,a,10,9~3,d,40,9~4,b,20,9");
    JsonNode psnr =
        Cli.json("correlate", scores, metrics, "--subjective", "mos", "--mapping", "line")
            .at("/metrics/0");
    assertThat(psnr.get("srocc").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(psnr.get("outlier_ratio").isNull())
        .as("std is the metric's, not the people's")
        .isTrue();
    assertThat(psnr.get("reason").asText()).contains("eight clips");
    assertThat(
            Cli.ok(
                    "correlate",
                    scores,
                    table("c.csv", "id,m~1,1~2,2~3,3~4,5"),
                    "--subjective",
                    "mos")
                .err())
        .contains("joined on 'id'");
  }

  @Test
  void repeatedRowsAndACodeForNotRatedAreNamed() {
    Path scores = table("a.csv", "stimulus,mos,m~a,1,1~b,-1,2~c,3,4");
    assertThat(Cli.ok("correlate", scores, scores, "--subjective", "mos").err())
        .contains("duplicates of earlier ones", "line 4", "--missing -1");
  }

  @Test
  void anUnclearLagAndRowsThatAreLeftOutAreNamed() {
    Path traces =
        table(
            "u.csv",
            "subject,stimulus,frame,time,rating,lag,training~a,x,1,0,10,0.4,no~b,x,1,0,30,0.4,yes");
    assertThat(Cli.ok("traces", traces).err())
        .contains("lag is read in frames", "left out (1 in all)");
  }

  @Test
  void aPageReplacesOnlyAnEarlierOne() {
    Path votes = table("v.csv", "video,ann,bo~a,1,2~b,4,5");
    Cli.ok("mos", votes, "--out", folder);
    Cli.ok("mos", votes, "--out", folder);
    Path page = table("index.html", "our lab");
    assertThat(Cli.refused("mos", votes, "--out", folder)).contains("would be replaced");
    assertThat(page).hasContent("our lab");
  }

  @Test
  void peopleAmongSimulatedSubjectsAreWarnedOf() {
    assertThat(
            Cli.ok("mos", table("v.csv", "subject,stimulus,vote,simulated~a,x,1,true~b,x,2,false"))
                .err())
        .contains("averaged with simulated");
  }

  @Test
  void aPageLeavesTheUsersOwnFilesAloneAndReplacesOneOfReleaseOne() {
    Path votes = table("v.csv", "video,ann,bo~a,1,2~b,4,5");
    Path methods = table("methods.txt", "our draft");
    Map<Path, String> before = Fixtures.snapshot(folder);
    assertThat(Cli.refused("mos", votes, "--out", folder))
        .contains("methods.txt", "would be replaced");
    assertThat(Fixtures.snapshot(folder)).isEqualTo(before);
    table(
        "index.html",
        "<p>The analysis was done with flickerlab 0.1.0. <a href=\"methods.txt\">Text</a></p>");
    Cli.ok("mos", votes, "--out", folder);
    assertThat(methods).content(UTF_8).contains("Each score is the mean vote");
  }

  @Test
  void screeningShowsEachSubjectsStraysBesideTheLimits() throws IOException {
    // The votes on each clip have a mean of 50, an SD of 9.66 and a kurtosis of 2.8, so 20 from the
    // mean is past 2 SD.
    Path votes =
        table(
            "v.csv",
            "video,s1,s2,s3,s4,s5,s6,s7,s8,s9,s10,s11,s12,s13,s14,s15,s16~a,70,30,60,60,60,40,40,40,50,50,50,50,50,50,50,50~b,30,70,60,60,60,40,40,40,50,50,50,50,50,50,50,50~c,70,50,60,60,60,40,40,40,30,50,50,50,50,50,50,50");
    Map<String, JsonNode> subjects =
        Cli.byName(Cli.json("mos", votes, "--screen", "bt500").get("subjects"));
    assertThat(subjects.get("s2").get("bt500"))
        .hasToString(
            "{'p':1,'q':1,'stray_share':0.6666666666666666,'stray_share_limit':0.05,'imbalance':0.0,'imbalance_limit':0.3}"
                .replace('\'', '"'));
    assertThat(Cli.ok("mos", votes, "--screen", "bt500").out())
        .containsPattern("s1 +2 +1 +1.000 +0.333 +kept")
        .containsPattern("s3 +0 +0 +0.000")
        .contains("over 0.05");
  }

  @Test
  void theMappingIsPrintedAndTheScoresOwnSpreadIsNoMetric() throws IOException {
    Path scores =
        table(
            "mos,mos_ci95,SD MOS,var,psnr,psnr_std",
            9,
            i -> (3 + 2 * i) + ",0.3,1." + i + ",2." + i + "," + i + "," + i % 4);
    assertThat(Cli.byName(Cli.json("correlate", scores, "--subjective", "mos").get("metrics")))
        .containsOnlyKeys("psnr", "psnr_std");
    assertThat(Cli.ok("correlate", scores, "--subjective", "mos", "--mapping", "line").out())
        .contains("mos = b1 + b2 * x")
        .containsPattern("psnr +3.0000000 +2.0000000");
  }

  @Test
  void theLayoutOptionsReachTheReadersAndNamesThatLookAlikeAreNamed() throws IOException {
    Path votes = table("v.csv", "who,what,q,t,how~ann,a,1,0,5~bo,A,1,0,4~bo,a,1,0,2~ann,a,2,0,1");
    String[] options = {"--subject", "who", "--clip", "what", "--vote", "how", "--where", "q=1"};
    Function<String, Object[]> command =
        words ->
            Stream.of(Stream.of(words.split(" ", -1)), Stream.of(votes), Stream.of(options))
                .flatMap(each -> each)
                .toArray();
    assertThat(Cli.numbers(Cli.json(command.apply("mos")).get("stimuli"), "score"))
        .containsExactly(3.5, 4);
    assertThat(Cli.ok(command.apply("mos")).err()).contains("differ only in case", "a and A");
    assertThat(
            Cli.json(command.apply("traces --time t")).at("/stimuli/0/points/0/score").asDouble())
        .isEqualTo(3.5);
  }
}
