package flickerlab.pipeline.votes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoredVotesTest {
  @TempDir Path folder;
  private final Warnings warnings = new Warnings();

  private ScoredVotes score(String table, String method, boolean screen) throws IOException {
    Path file = Files.writeString(folder.resolve("votes.csv"), table.replace('~', '\n'));
    GivenVotes given =
        GivenVotes.read(
            List.of(file),
            new RatingOptions(GivenLayout.NONE, OptionalDouble.empty(), null, false),
            warnings::warning);
    return ScoredVotes.of(given, VoteScoring.named(method), screen, warnings);
  }

  @Test
  void anUnknownMethodIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> VoteScoring.named("median"))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("'median'", "mean, p910, dmos or dv");
  }

  @Test
  void aSubjectsRepeatedVotesCountOnce() throws IOException {
    // The mean of ann's 2 and bo's 5 is 3.5, where that of all three votes would be 3.
    assertThat(
            score("subject,stimulus,vote~ann,a,1~ann,a,3~bo,a,5", "mean", false).model().quality())
        .containsExactly(3.5);
    assertThat(warnings.text()).contains("averaged, for the subjects: ann");
  }

  @Test
  void dmosIsZScoredWithinEachSession() throws IOException {
    // In each session the differences are one step apart, and so have z of −1, 0 and 1.
    String table =
        "subject,session,stimulus,reference,vote~s,1,r,,90~s,1,a,r,80~s,1,b,r,70~s,1,c,r,60"
            + "~s,2,r,,50~s,2,d,r,49~s,2,e,r,48~s,2,f,r,47";
    assertThat(score(table, "dmos", false).model().quality())
        .containsExactly(
            new double[] {100 / 3.0, 50, 200 / 3.0, 100 / 3.0, 50, 200 / 3.0}, within(1e-9));
  }

  @Test
  void dmosNamesWhatItLeavesOut() throws IOException {
    String table =
        "video,content,is_reference,ann,bo~r,park,yes,5,~a,park,no,4,1~b,park,no,3,5"
            + "~c,park,no,2,2~lone,lake,no,1,3";
    ScoredVotes scored = score(table, "dmos", false);
    assertThat(warnings.text()).contains("left out of its clips: bo on r", "gets no score: lone");
    assertThat(scored.kept().stimuli()).containsExactly("a", "b", "c", "lone");
    assertThat(scored.kept().value())
        .containsExactly(new double[] {100 / 3.0, 50, 200 / 3.0}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "video,ann,bo~a,1,2~b,3,5 | needs hidden references",
        "video,reference,ann,bo~r,,5,4~a,r,3,1~b,r,3,1 | use --method mean"
      })
  void dmosNeedsReferencesAndDifferencesThatVary(String table, String message) {
    assertThatThrownBy(() -> score(table, "dmos", false))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("votes.csv", message);
  }

  @Test
  void screeningTakesAStraySubjectOutOfTheScores() throws IOException {
    // On each clip the kurtosis is 3.90 and 2 SD is 3.92, and the last vote is 4.5 from the mean.
    String table =
        "video,ann,bo,cy,di,ed,flo,gus,hal,ivy,stray~a,3,4,4,5,5,5,6,6,7,10~b,4,5,5,6,6,6,7,7,8,1";
    assertThat(score(table, "mean", false).model().quality())
        .containsExactly(new double[] {5.5, 5.5}, within(1e-12));
    ScoredVotes screened = score(table, "mean", true);
    assertThat(screened.rejected()).containsOnlyKeys("stray");
    assertThat(screened.model().quality()).containsExactly(new double[] {5, 6}, within(1e-12));
  }

  @Test
  void p910FindsBiasesWithVotesMissingAndOneVoteTakesNoClipOver() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("subject,stimulus,vote~once,c0,95");
    for (int clip = 0; clip < 60; clip++) {
      for (int subject = 0; subject < 20; subject++) {
        table.append("~s" + subject + ",c" + clip + ",");
        if (random.nextInt(4) != 0) {
          table.append(20 + clip + (subject - 9.5) + random.nextGaussian());
        }
      }
    }
    ScoredVotes scored = score(table.toString(), "p910", false);
    double[] scores = scored.model().quality();
    // The one vote's bias moves all scores alike, so they are compared with one another.
    assertThat(IntStream.range(0, 60).mapToDouble(clip -> scores[clip] - scores[30] - (clip - 30)))
        .allMatch(error -> Math.abs(error) < 1.2);
    List<String> subjects = scored.kept().subjects();
    double[] bias = scored.model().bias();
    assertThat(bias[subjects.indexOf("s19")] - bias[subjects.indexOf("s0")])
        .isCloseTo(19, within(0.7));
  }

  @Test
  void p910SaysWhenOneSubjectHasTakenOver() throws IOException {
    // The middle subject's votes are the others' mean, which leaves them no inconsistency.
    score(
        IntStream.range(0, 12)
            .mapToObj(i -> "~c" + i + "," + (3 - i % 3) + ",3," + (3 + i % 3))
            .collect(Collectors.joining("", "video,low,middle,high", "")),
        "p910",
        false);
    assertThat(warnings.text()).contains("collapsed", "alone: middle");
  }
}
