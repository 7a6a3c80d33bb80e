package flickerlab.ingest.votes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A table that can be read in two ways is refused, and each option that the refusal offers gives
 * its own reading.
 */
class DoubtfulTablesTest {
  @TempDir Path folder;

  private Path table(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  /** The outcomes are those of the first remedies, in their order. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "video,SRC_num,s1,s2,s3~a,1,5,4,3~b,1,2,1,3 | SRC_num (named unlike the others) | {a=4.0,"
            + " b=2.0} & {a=3.25, b=1.75}",
        "video,ann,bo,cy,half~a,5,4,3,1.41~b,2,1,3,1.87 | half (more decimals | {a=4.0, b=2.0} &"
            + " {a=3.3525, b=1.9675}",
        "video,ann,bo,cy~a,1,2,60~b,3,4,80 | cy (far larger | {a=1.5, b=3.5} & {a=21.0, b=29.0}",
        "video,ann,bo,MOS_all~a,1,2,3~b,4,5,3 | MOS_all (named as a statistic) | {a=1.5, b=4.5} &"
            + " {a=2.0, b=4.0}",
        "ann,bo,cy~5,4,3~2,1,3 | a row for each clip, for each subject | {row 1=4.0, row 2=2.0} &"
            + " {ann=3.5, bo=2.5, cy=3.0} & {5=3.5, 2=2.0}",
        "subject,eyesight,a.mp4,b.mp4,c.mp4~p,2,5,1,3~q,1,4,2,3 | unlike clips: eyesight |"
            + " {a.mp4=4.5, b.mp4=1.5, c.mp4=3.0} & {eyesight=1.5, a.mp4=4.5, b.mp4=1.5,"
            + " c.mp4=3.0}",
        "subject,video,vote~ann,a,1~bo,a,2~MOS,a,6 | named as a statistic | {a=1.5} & {a=3.0}",
        "ID,Age,a,b~1,24,5,1~2,31,4,2 | a row for each clip, for each subject | {a=4.5, b=1.5} &"
            + " {1=3.0, 2=3.0}",
        "subject,s1,s2~a.mp4,5,4~b.mp4,1,2 | a row for each clip, for each subject | {a.mp4=4.5,"
            + " b.mp4=1.5} & {s1=3.0, s2=3.0}",
        "video,qp,s1,s2~a,20,5,4~a,40,1,2~b,20,4,4~b,40,2,2 | differ under qp | {a_20=4.5,"
            + " a_40=1.5, b_20=4.0, b_40=2.0} & {a=4.5, b=4.0} & {a=3.0, b=3.0}",
        "subject,qp,a.png,b.png~p,20,5,4~p,40,1,2~q,20,4,4~q,40,2,2 | differ under qp |"
            + " {a.png_20=4.5, b.png_20=4.0, a.png_40=1.5, b.png_40=2.0}",
        "subject,clip,asked,vote~p,a,x,5~p,a,y,1~q,a,x,4~q,a,y,2 | differ under asked | {a_x=4.5,"
            + " a_y=1.5} & {a=4.5} & {a=3.0}",
        "video,JB,MK,SD~a,5,4,3~b,2,2,5 | SD (named as a statistic) | {a=4.5, b=2.0} & {a=4.0,"
            + " b=3.0}",
        "video,s1,s2,s3~a,5,4,3~b,2,1,3~MOS,4,3,2 | unlike clips: MOS | {a=4.0, b=2.0} & {a=4.0,"
            + " b=2.0, MOS=3.0}",
        "video,a,b,c~ann,5,1,3~bo,5,1,3~cy,5,1,3 | a row for each clip, for each subject |"
            + " {ann=3.0, bo=3.0, cy=3.0} & {a=5.0, b=1.0, c=3.0}",
        "juror,video,score~ann,a,1~bo,a,2 | name the subjects | {a=1.5}",
        "subject,film,vote~ann,a,1~bo,a,2 | name the clips | {a=1.5}",
        "subject,video,grade,rt~ann,a,1,3~bo,a,2,4 | hold the ratings | {a=1.5}",
        "park,80,70~lake,60,50 | looks like data | {park=75.0, lake=55.0}",
        "user,films,ratings~p,\"[7, 8]\",\"[5, 1]\"~q,\"[8, 7]\",\"[2, 4]\" | single ratings |"
            + " {7=4.5, 8=1.5}"
      })
  void eachRemedyGivesItsReading(String text, String doubt, String outcomes) throws IOException {
    Path file = table("votes.csv", text);
    Reading refused = Reading.of(file, "");
    assertThat(refused.refusal()).contains(doubt);
    List<String> expected = List.of(outcomes.split(" & ", -1));
    assertThat(refused.remedies())
        .allSatisfy(options -> assertThat(Reading.of(file, options).refusal()).isEmpty());
    IntStream.range(0, expected.size())
        .forEach(
            i -> {
              Reading reading = Reading.of(file, refused.remedies().get(i));
              assertThat(reading.means())
                  .as(refused.remedies().get(i) + reading.refusal())
                  .hasToString(expected.get(i));
            });
  }

  @Test
  void numberedVotersWithNoColumnOfClipsHaveTheirRowsNumbered() throws IOException {
    Reading reading = Reading.of(table("votes.csv", "s1,s2~5,4~2,1~2,1"), "");
    assertThat(reading.means()).hasToString("{row 1=4.5, row 2=1.5, row 3=1.5}");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aTableOfSummariesIsRefused() throws IOException {
    assertThat(
            Reading.of(table("votes.csv", "File Names,clip0,clip1~MOS,19.6,31~std,8.6,7.1"), "")
                .refusal())
        .contains("only summaries, MOS, std");
  }

  @Test
  void aBadCellOrANoteCostsNothingElse() throws IOException {
    Reading reading =
        Reading.of(table("votes.csv", "video,s1,s2,s3~a,5,4?,3~b,2,1,3,check again~c,1,1,1"), "");
    assertThat(reading.means()).hasToString("{a=4.0, b=2.0, c=1.0}");
    assertThat(String.join("\n", reading.warnings()))
        .contains("line 2: '4?' under s2", "line 3: the text to the right");
  }

  @Test
  void manyBadCellsAreRefusedSinceLeavingThemOutWouldBiasTheScores() throws IOException {
    assertThat(
            Reading.of(
                    table("votes.csv", "subject,clip,vote~p,a,5 best~q,a,5 best~r,a,5 best~s,a,3"),
                    "")
                .refusal())
        .contains("cannot be slips");
  }

  @Test
  void eachFileOfAFolderOrAListIsASubject() throws IOException {
    Path first = table("all/ann.csv", "Film,Grade,Time~a,5,9000~b,1,8000");
    Path second = table("all/bo.csv", "Grade;Film;Time~2;b;7000~4;a;7500");
    table("all/cy.csv", "");
    table("all/people.csv", "who,age~ann,30");
    table("all/.hidden.csv", "Film,Grade,Time~a,1,1000");
    Reading reading = Reading.of(folder.resolve("all"), "");
    assertThat(reading.means()).hasToString("{a=4.5, b=1.5}");
    assertThat(reading.subjects()).containsExactly("ann", "bo");
    assertThat(String.join("\n", reading.warnings()))
        .contains("cy.csv: is empty", "people.csv: has other columns");
    assertThat(Reading.of(List.of(first, second), "").means()).isEqualTo(reading.means());
    assertThat(Reading.of(List.of(first, first), "").refusal()).contains("given twice");
  }

  @Test
  void filesOfOneNameAreToldApartByTheirFolders() throws IOException {
    assertThat(
            Reading.of(
                    List.of(
                        table("ann/v.csv", "clip,vote~a,5"), table("bo/v.csv", "clip,vote~a,4")),
                    "")
                .subjects())
        .containsExactly("ann/v", "bo/v");
  }

  @Test
  void twoColumnsThatCouldBeOneSubjectsVotesAreAskedAbout() throws IOException {
    List<Path> files =
        List.of(
            table("ann.csv", "film,grade,secs~a,5,2~b,1,3"),
            table("bo.csv", "film,grade,secs~a,4,4~b,2,5"));
    assertThat(Reading.of(files, Reading.of(files, "").remedies().get(0)).means())
        .hasToString("{a=4.5, b=1.5}");
  }

  @Test
  void oneIdInTwoFilesMayBeOnePersonOrTwo() throws IOException {
    List<Path> files =
        List.of(
            table("x.csv", "participant,clip,vote~1,a,5"),
            table("y.csv", "participant,clip,vote~1,a,4"));
    assertThat(
            Reading.of(files, "").remedies().stream()
                .map(option -> Reading.of(files, option).subjects()))
        .containsExactly(Set.of("1"), Set.of("x", "y"));
  }

  @Test
  void aRowForEachPersonWithNoNamesHasARemedy() throws IOException {
    Path file = table("votes.csv", "kite,pond,road~5,2,4~4,2,4");
    assertThat(Reading.of(file, "").remedies()).contains("--rows subjects");
    assertThat(Reading.of(file, "--rows subjects --clip kite..road").means())
        .hasToString("{kite=4.5, pond=2.0, road=4.0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "video,s1,s2,s3~a,2,3,1~b,3,3,3~c,1,2,3~d,8,9,10 | {a=2.0, b=3.0, c=2.0, d=9.0}",
        "video,s1,s2,s3~a,1,2,3~b,1,1,1~c,2,2,2~d,-3,-2,-1 | {a=2.0, b=1.0, c=2.0, d=-2.0}",
        "video,anna,ben,chris1,chris2,chris3,dan~a,1,2,2,1,2,1~b,4,5,5,4,5,4 | {a=1.5, b=4.5}",
        "video,w15469,w20a31,w7bb02,weeca3~a,1,2,2,1~b,4,5,5,4 | {a=1.5, b=4.5}",
        "subject,reference,low_bitrate,x264~p,5,1,3~q,4,2,3 | {reference=4.5, low_bitrate=1.5,"
            + " x264=3.0}"
      })
  void plainTablesAreNotDoubted(String text, String means) throws IOException {
    Reading reading = Reading.of(table("votes.csv", text), "");
    assertThat(reading.means()).as(reading.refusal()).hasToString(means);
  }

  @Test
  void aSecondRowOfTitlesIsRefused() throws IOException {
    assertThat(
            Reading.of(
                    table(
                        "votes.csv",
                        "Details,,Values~subject,stimulus,vote~ann,a,4~bo,a,3~ann,b,1"),
                    "")
                .refusal())
        .contains("second row of titles");
  }

  @Test
  void reactionTimesAreNotTakenForVotesThatAreWords() throws IOException {
    table("ann.csv", "video,answer,rt~a,Fair,1.86~b,Good,1.29");
    table("bo.csv", "video,answer,rt~a,Poor,2.04~b,Good,1.11");
    assertThat(Reading.of(folder, "").refusal())
        .contains("no column that is known to hold the ratings");
  }

  @Test
  void aConditionIsFoundFarDownAndNamedWhereTheUserPoolsOverIt() throws IOException {
    Path file =
        table(
            "votes.csv",
            IntStream.range(0, 6000)
                .mapToObj(
                    i ->
                        "~s"
                            + i % 30
                            + ",v"
                            + i / 30 % 100
                            + ","
                            + (i < 3000 ? "22," : "40,")
                            + i
                            + ","
                            + (i < 3000 ? 4 : 2))
                .collect(Collectors.joining("", "subject,video,preparation,clock,vote", "")));

    assertThat(Reading.of(file, "").remedies()).first().isEqualTo("--clip video,preparation");
    assertThat(Reading.of(file, "--clip video").means()).hasSize(100).containsEntry("v7", 3.0);
    assertThat(Reading.of(file, "--clip video").warnings())
        .singleElement()
        .asString()
        .contains("differ under preparation are pooled");
  }

  @Test
  void repeatsThatDifferOnlyInTheirOccasionAreAveraged() throws IOException {
    assertThat(
            Reading.of(
                    table(
                        "votes.csv",
                        "subject,video,Repetition,vote~p,a,1,5~p,a,2,4~q,a,1,2~q,a,2,1"),
                    "")
                .means())
        .hasToString("{a=3.0}");
  }

  @Test
  void filesThatLookLikeSessionsAreAskedAbout() throws IOException {
    for (String name : List.of("ann_day1", "ann_day2", "bo_day1", "bo_day2_again")) {
      table(name + ".csv", "video,vote~a,4~b,2");
    }

    Reading refused = Reading.of(folder, "");

    assertThat(refused.remedies()).contains("--subject file-name");
    assertThat(Reading.of(folder, refused.remedies().get(0)).readAs())
        .contains("2 subjects (ann, bo) with 4 votes each");
  }

  @Test
  void rowsOfUnequalLengthNameNobody() throws IOException {
    assertThat(Reading.of(table("votes.csv", "a,5,4,3~b,1,2"), "--no-header --rows clips").readAs())
        .contains("5 votes by subjects who are not named");
  }

  @Test
  void rowsAndColumnsCanBeExchangedAndSpacesMayPartThem() throws IOException {
    assertThat(
            Reading.of(table("votes.txt", "subject p  q~video a a~ vote 5 4"), "--transpose")
                .means())
        .hasToString("{a=4.5}");
  }

  @Test
  void aTitleAndATrailingCommaAddNothingToATableWithoutAHeader() throws IOException {
    Reading reading =
        Reading.of(table("votes.csv", "Votes of May~5,4,~1,2,"), "--no-header --rows clips");

    assertThat(reading.means()).hasToString("{row 1=4.5, row 2=1.5}");
    assertThat(reading.readAs()).contains("2 subjects");
  }
}
