package flickerlab.ingest.scores;

import static flickerlab.ingest.options.LayoutOption.KEY;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

class ScoreColumnsTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();
  private List<String> keys = List.of();

  /** Joins the tables, which are written to 1.csv, 2.csv and so on. */
  private ScoreColumns join(String... tables) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String table : tables) {
      files.add(
          Files.writeString(folder.resolve((files.size() + 1) + ".csv"), table.replace('~', '\n')));
    }
    return ScoreColumns.read(
        files,
        "mos",
        new RatingOptions(GivenLayout.NONE.adding(KEY, keys), OptionalDouble.of(-1), null, false),
        warnings::add);
  }

  private static ScoreColumns.Column column(ScoreColumns table, String name) {
    return table.columns().stream()
        .filter(own -> own.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double[] numbers(ScoreColumns table, String name) {
    assertThat(column(table, name).numeric()).as(name + " is numeric").isTrue();
    return table.numbers(column(table, name));
  }

  private static Stream<String> names(ScoreColumns table) {
    return table.columns().stream().map(ScoreColumns.Column::name);
  }

  @Test
  void aKeyInOnlyOneTableIsNamedWithItsLine() throws IOException {
    join("video,mos~a,1~b,2~c,3", "video,psnr~a,30~b,31~x,32");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'c'", "1.csv, line 4", "'x'", "2.csv, line 4");
  }

  @Test
  void columnsOfOneNameThatDisagreeStayApart() throws IOException {
    ScoreColumns table = join("video,mos,psnr~a,1,30~b,2,31", "video,psnr~b,41~c,42");
    assertThat(names(table)).containsExactly("video", "mos", "psnr", "psnr (2.csv)");
    assertThat(numbers(table, "psnr")).containsExactly(30, 31, NaN);
    assertThat(numbers(table, "psnr (2.csv)")).containsExactly(NaN, 41, 42);
  }

  /** The two columns overlap in part, are disjoint, or one of them is blank. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,1,30~b,2,31|b,31~c,32",
        "a,1,30~b,2,~c,3,NA|b,31~c,32",
        "a,1,30~b,2,-1~c,3,32|a,-1~b,31",
        "a,1,~b,2,~c,3,|a,30~b,31~c,32"
      })
  void columnsOfOneNameThatAgreeAreOneWithAllTheirValues(String first, String second)
      throws IOException {
    ScoreColumns table = join("video,mos,psnr~" + first, "video,PSNR~" + second);
    assertThat(names(table)).containsExactly("video", "mos", "psnr");
    assertThat(numbers(table, "psnr")).containsExactly(30, 31, 32);
  }

  @Test
  void aThirdColumnMustAgreeWithAllTheValuesOfTheOneThatItJoins() throws IOException {
    ScoreColumns table =
        join("video,mos,psnr~a,1,30", "video,psnr~a,30~b,31", "video,ssim,psnr~a,1,30~b,1,41");
    assertThat(numbers(table, "psnr")).containsExactly(30, 31);
    assertThat(numbers(table, "psnr (3.csv)")).containsExactly(30, 41);
  }

  @Test
  void columnsOfTextAreMergedOrKeptApartInTheSameWay() throws IOException {
    ScoreColumns table =
        join(
            "video,mos,codec,lab~a,1,av1,x~b,2,NA,x", "video,psnr,codec,lab~b,31,vp9,y~c,32,avc,y");
    assertThat(table.texts(column(table, "codec"))).containsExactly("av1", "vp9", "avc");
    assertThat(table.texts(column(table, "lab"))).containsExactly("x", "x", "");
    assertThat(table.texts(column(table, "lab (2.csv)"))).containsExactly("", "y", "y");
  }

  @Test
  void keysThatMatchByTheirStemsStayOneColumn() throws IOException {
    assertThat(names(join("video,mos~a,1", "video,psnr~clips/a.mp4,30")))
        .containsExactly("video", "mos", "psnr");
  }

  @Test
  void numbersAreNotHiddenByTextOfTheSameName() throws IOException {
    ScoreColumns table = join("video,mos,level~a,1,low~b,2,", "video,level~b,7");
    assertThat(table.texts(column(table, "level"))).containsExactly("low", "");
    assertThat(numbers(table, "level (2.csv)")).containsExactly(NaN, 7);
  }

  @Test
  void aColumnThatIsBlankInTheFirstOfTwoTablesWithOneHeaderIsStillNumeric() throws IOException {
    assertThat(numbers(join("video,mos,psnr~a,1,", "video,mos,psnr~b,2,31"), "psnr"))
        .containsExactly(NaN, 31);
  }

  @Test
  void keysWithUnknownTitlesAreFoundByTheirCellsAndNotByTheRowsNumbers() throws IOException {
    assertThat(
            numbers(
                join("no,name,mos~1,a,1~2,b,2", "no,File Names,psnr~1,x/b.3gp,31~2,x/a.m2ts,30"),
                "psnr"))
        .containsExactly(30, 31);
    assertThat(warnings).singleElement().asString().contains("'name' and 'File Names'");
  }

  @Test
  void eachTableMayBeGivenItsOwnKey() throws IOException {
    String[] tables = {"x,mos~1,1~2,2", "y,psnr~2,31~1,30"};
    assertThatThrownBy(() -> join(tables)).hasMessageContaining("--key once for each table");
    keys = List.of("x", "y");
    assertThat(numbers(join(tables), "psnr")).containsExactly(30, 31);
  }

  @Test
  void aFailedJoinShowsAKeyOfEachTable() {
    assertThatThrownBy(() -> join("video,mos~Park,1", "video,psnr~park_q1,30"))
        .hasMessageContainingAll("'Park'", "'park_q1'", "--key");
  }

  @Test
  void aCellThatIsNoNumberCostsOnlyItself() throws IOException {
    assertThat(numbers(join("video,mos,psnr~a,1,30~b,2,inf~c,3,32"), "psnr"))
        .containsExactly(30, NaN, 32);
    assertThat(warnings).singleElement().asString().contains("line 3: 'inf' under psnr");
  }
}
