package flickerlab.ingest.votes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.ingest.tables.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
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
 * Tables as people really bring them give the clean table's votes, or a refusal that names the
 * cause.
 */
class VoteTableTest {
  private static final String CLEAN = "video,ann,zoé,cy~a,1,2,3~b,4.5,,3.5~c,2,5,5~";

  private record Vote(String stimulus, String subject, double value) {}

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  /** The votes of the latest reading, without the missing ones. */
  private final List<Vote> votes = new ArrayList<>();

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("votes.csv"), text.replace('~', '\n'));
  }

  private VoteTable read(Path file, RatingScale scale) {
    votes.clear();
    return VoteTable.read(
        List.of(file),
        new RatingOptions(GivenLayout.NONE, OptionalDouble.empty(), scale, false),
        warnings::add,
        (stimulus, subject, session, vote) -> {
          if (!Double.isNaN(vote)) {
            votes.add(new Vote(stimulus, subject, vote));
          }
        });
  }

  private VoteTable read(String text) throws IOException {
    return read(table(text), null);
  }

  private void assertRefused(String text, String... causes) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll(causes);
  }

  private void assertVotesAreClean() {
    assertThat(votes)
        .containsExactlyInAnyOrder(
            new Vote("a", "ann", 1),
            new Vote("a", "zoé", 2),
            new Vote("a", "cy", 3),
            new Vote("b", "ann", 4.5),
            new Vote("b", "cy", 3.5),
            new Vote("c", "ann", 2),
            new Vote("c", "zoé", 5),
            new Vote("c", "cy", 5));
    assertThat(votes.stream().map(Vote::stimulus).distinct()).containsExactly("a", "b", "c");
    assertThat(votes.stream().map(Vote::subject).distinct()).containsExactly("ann", "zoé", "cy");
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
  void everySpellingGivesTheSameVotes(String text, String charset) throws IOException {
    read(Files.write(folder.resolve("votes.csv"), text.replace('~', '\n').getBytes(charset)), null);
    assertVotesAreClean();
  }

  @Test
  void aWorkbookGivesTheSameVotes() throws IOException {
    read(Workbooks.write(folder.resolve("votes.xlsx"), "", CLEAN.replace('~', '\n')), null);
    assertVotesAreClean();
  }

  @Test
  void anExternalEntityInAWorkbookIsNotResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "private");
    Path workbook =
        Workbooks.write(
            folder.resolve("votes.xlsx"),
            "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>",
            CLEAN.replace('~', '\n').replace("ann", "&e;"));
    assertThatThrownBy(() -> read(workbook, null))
        .isInstanceOf(DataException.class)
        .hasMessageNotContaining("private");
    assertThat(votes).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesThatLookLikeNumbersStayTextAndTheColumnsUsedAreListed() throws IOException {
    VoteTable wide = read("content_id,video,007,7,101~1,01,1,2,3~2,1,4,5,3");
    assertThat(votes.stream().map(Vote::subject).distinct()).containsExactly("007", "7", "101");
    assertThat(votes.stream().map(Vote::stimulus).distinct()).containsExactly("01", "1");
    assertThat(wide.columns()).contains("votes in 007, 7, 101", "not taken for votes: content_id");
    read("subject,stimulus,vote~007,a,1~7,a,2");
    assertThat(votes).extracting(Vote::subject).containsExactly("007", "7");
  }

  @Test
  void aRatingOffTheScaleAndADuplicateRowAreNamedWithTheirLines() throws IOException {
    String text =
        "subject,stimulus,vote"
            + IntStream.range(0, 20)
                .mapToObj(i -> "~s" + i + ",a," + (1 + i % 5))
                .collect(Collectors.joining());
    assertRefused(text + "~x,a,55", "line 22", "55", "off the scale of 1 to 5");
    assertThatThrownBy(() -> read(table(text), new RatingScale(1, 4)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("line 6");
    read(text + "~s0,a,1");
    assertThat(warnings).singleElement().asString().contains("line 22: is a duplicate");
  }

  @Test
  void aLongTableWithAnUnknownNameForItsSubjectsIsNotReadAsWide() {
    assertRefused("juror,video,score~ann,a,1~bo,a,2", "--subject juror");
  }

  @Test
  void aLongTableWithUnknownNamesIsNotTakenForAWideOne() {
    assertRefused(
        "participant,movieFile,slider.response,slider.rt~p,a,1,2~p,b,2,3~p,c,3,1",
        "many rows for each name",
        "--vote slider.response");
  }

  @Test
  void summariesAreNeverTakenForVotes() throws IOException {
    read(
        "video,Moses,Cindy,Std Dev,Median,CI 95,MOS,95% CI,min,max"
            + "~a,1,2,1,1,1,1,1,1,2~b,4,5,1,4,1,4,1,4,5");
    assertThat(votes).extracting(Vote::subject).containsOnly("Moses", "Cindy");
    assertRefused(
        "id,video,ann,bo~1,a,1,2~2,b,3,4~,Mean,2,3", "unlike clips: Mean", "--ignore Mean");
  }

  @Test
  void aFirstRowOfVotesIsNotTakenForNumberedSubjects() throws IOException {
    assertRefused("park,80,70,65~lake,20,30,25", "--no-header --rows clips");
    read("condition,1,2,3~lake,20,30,25");
    assertThat(votes)
        .containsExactly(
            new Vote("lake", "1", 20), new Vote("lake", "2", 30), new Vote("lake", "3", 25));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t"})
  void decimalCommasInEveryCellAreNotTakenForTheDelimiter(String delimiter) throws IOException {
    read("video;ann;bo~a;1,5;2,5~b;3,5;4,5~c;2,5;3,5".replace(";", delimiter));
    assertThat(votes).extracting(Vote::value).containsExactly(1.5, 2.5, 3.5, 4.5, 2.5, 3.5);
    assertThat(votes).extracting(Vote::stimulus).containsExactly("a", "a", "b", "b", "c", "c");
  }

  @Test
  void aWebFormHasARowForEachSubject() throws IOException {
    read("Timestamp,Name,Age,a,b,c~May 1,ann,31,1,4.5,2~May 2,zoé,22,2,,5~May 3,cy,25,3,3.5,5");
    assertVotesAreClean();
  }
}
