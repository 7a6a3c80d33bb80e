package flickerlab.ingest.choices;

import static flickerlab.ingest.options.LayoutOption.FIRST_WINS;
import static flickerlab.ingest.options.LayoutOption.TIE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.data.files.DataException;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTableTest {
  private static final String HEADER = "subject,first,second,choice~";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static GivenLayout coded(String firstWins, String tie) {
    return GivenLayout.NONE
        .adding(FIRST_WINS, Stream.ofNullable(firstWins).toList())
        .adding(TIE, Stream.ofNullable(tie).toList());
  }

  /** A tilde stands for a line break. */
  private ChoiceTable read(String text, GivenLayout layout) throws IOException {
    return ChoiceTable.read(
        List.of(Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'))),
        new RatingOptions(layout, OptionalDouble.empty(), null, false),
        warnings::add);
  }

  private static List<String> wins(ChoiceTable table) {
    return table.rows().stream()
        .map(
            row ->
                row.first() + " " + row.firstWins() + ":" + row.secondWins() + " " + row.second())
        .toList();
  }

  @Test
  void aChoiceIsANameATieOrAColumnsTitleAndANameComesFirst() throws IOException {
    ChoiceTable table =
        read(
            "A title~~Choice;Second;First;Observer;Group~a;b;a;ann;g~none;none;a;ann;g~Tie;b;a;bo;g~SECOND;b;a;bo;g~second;second;a;bo;h~;b;a;bo;g~a;a;a;bo;g",
            GivenLayout.NONE);

    assertThat(wins(table))
        .containsExactly(
            "a 1.0:0.0 b", "a 0.0:1.0 none", "a 0.5:0.5 b", "a 0.0:1.0 b", "a 0.0:1.0 second");
    assertThat(table.rows())
        .extracting(row -> row.subject() + row.group())
        .containsExactly("anng", "anng", "bog", "bog", "boh");
    assertThat(warnings)
        .satisfiesExactly(
            one -> assertThat(one).contains("without a choice", "line 9"),
            other -> assertThat(other).contains("same clip", "line 10"));
  }

  @Test
  void codesMeanWhatTheUserSaysEvenWhereTheyCouldBeNames() throws IOException {
    String text = HEADER + "s,2,1,1~s,1,2,2~s,2,1,2";

    assertThat(wins(read(text, GivenLayout.NONE)))
        .containsExactly("2 0.0:1.0 1", "1 0.0:1.0 2", "2 1.0:0.0 1");
    assertThat(warnings).singleElement().asString().contains("--first-wins");
    ChoiceTable table = read(text + "~s,1,2,1.0~s,1,2,0", coded("1", "0"));
    assertThat(wins(table))
        .containsExactly("2 1.0:0.0 1", "1 0.0:1.0 2", "2 0.0:1.0 1", "1 1.0:0.0 2", "1 0.5:0.5 2");
    assertThat(table.columns()).contains("'1' for the first and '2' for the second");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "subject,first,second,choice~s,a,b,1                   |   | --first-wins 1",
        "subject,first,second,choice~s,a,b,a~s,a,b,c           |   | line 3",
        "subject,first,second,choice~s,a,b,0~s,a,b,1~s,a,b,2   | 1 | --tie",
        "subject,first,second,choice~s,a,b,L~s,a,b,L           | 1 | no choice of '1'",
        "subject,first,second,choice~s,a,,a                    |   | nothing under second",
        "subject,first,second,choice~,a,b,a                    |   | nothing under subject",
        "subject,first,second,choice~s,a,b,                    |   | holds no choice",
        "who,left,right,winner~s,a,b,a~s,b,c,c | | --first left --second right --choice winner: 2"
            + " choices",
        "scene,first,second,choice~park,a,b,a~street,a,b,b     |   | --group scene",
        "group,scene_id,first,second,choice~x,1,a,b,a~x,2,a,b,b |   | --group group,scene_id",
        "first,second,choice~a,b,first~b,first,first            |   | --first-wins first",
        ",a,b~a,0,0.75~b,0.25,0                                |   | not a count",
        ",a,b~a,0,-3~b,1,0                                     |   | not a count",
        ",a,b~a,2,3~b,1,0                                      |   | chosen over itself",
        ",a,b,c~a,,3,4~b,,,2~c,,,                              |   | only one of",
        "a,a~0,1~1,0                                           |   | comes twice"
      })
  void whatIsInDoubtIsRefused(String text, String firstWins, String message) {
    assertThatThrownBy(() -> read(text, coded(firstWins, null)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",1,2,3~1,0,9,10~2,1,0,7~3,0,3,0",
        "clip;3;1;2~1;10;-;9~2;7;1;-~3;-;0;3",
        "1,2,3~0,9,10~1,0,7~0,3,0",
        ",1,2,3,~1,0,9,10,~2,1,0,7,~3,0,3,0,",
        "0,9,10~1,0,7~0,3,0"
      })
  void aMatrixIsReadWithOrWithoutItsNames(String text) throws IOException {
    assertThat(wins(read(text, GivenLayout.NONE)))
        .containsExactly("1 9.0:1.0 2", "1 10.0:0.0 3", "2 7.0:3.0 3");
    assertThat(warnings).singleElement().asString().contains("its row was chosen over its column");
  }

  @Test
  void anExportsPracticeAndReplacedAttemptsAreLeftOut() throws IOException {
    ChoiceTable table =
        read(
            "subject,simulated,training,counts,first,second,choice~s,true,true,false,a,b,a~s,true,false,false,a,b,a~s,true,false,true,a,b,b",
            GivenLayout.NONE);

    assertThat(wins(table)).containsExactly("a 0.0:1.0 b");
    assertThat(table.simulated()).isTrue();
  }
}
