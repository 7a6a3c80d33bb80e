package flickerlab.ingest.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import flickerlab.data.files.CsvWriter;
import flickerlab.data.files.DataException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableTest {
  @TempDir Path folder;

  private Table read(String text, String charset) throws IOException {
    return DelimitedText.read(
        Files.write(folder.resolve("t.csv"), text.replace('~', '\n').getBytes(charset)),
        List.of("name", "value"));
  }

  static Stream<Arguments> spellings() {
    return Stream.of(
        Arguments.of("name,value~é,1.5~007,NA", "UTF-8"),
        Arguments.of("\uFEFFname,value\r~é,1.5\r~007,\r~", "UTF-8"),
        Arguments.of("name\tvalue~é\t1.5~007\tNaN", "UTF-16"),
        Arguments.of("name\tvalue~é\t1.5~007", "UTF-16LE"),
        Arguments.of("name;value~é;1,5~007;", "windows-1252"),
        Arguments.of("My table, 2026~~, Name ,VALUE~0,é, 1.5 ~,,~~1,007,", "UTF-8"),
        Arguments.of("\"value\",\"name\"~\"1,5\",\"é\"~\"\",\"007\"", "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameTable(String text, String charset) throws IOException {
    assertThat(read(text, charset).rows())
        .extracting(row -> row.text("name"), row -> row.number("value"))
        .containsExactly(tuple("é", OptionalDouble.of(1.5)), tuple("007", OptionalDouble.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name,value~a,1~~b,1x     | line 4: '1x' under value is not a number",
        "name,value~a,1,5         | line 2: has 3 cells",
        "name,value~a,\"1,500\"   | could be thousands",
        "name,value~a,\"1         | never closed",
        "name,value,value         | two columns are named",
        "name;value~a;1,5~b;1.500 | line 3: '1.500' under value could be thousands",
        "name,value~a,1~Mean,1    | line 3: 'Mean' looks like a summary",
        "a,1                      | no header row",
      })
  void whatCannotBeReadSafelyIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text, "UTF-8").rows().forEach(row -> row.number("value")))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void thousandsMayBeSpaced() throws IOException {
    assertThat(read("name;value~a;12\u00a0500,5", "UTF-8").rows().get(0).number("value"))
        .hasValue(12_500.5);
  }

  @Test
  void anotherCodePageIsRefusedNotGarbled() {
    assertThatThrownBy(() -> read("name,value~Мерцание,1", "windows-1251"))
        .hasMessageContaining("UTF-8");
  }

  @Test
  void textStaysTextInASpreadsheet() throws IOException {
    Path file = folder.resolve("out.csv");
    try (CsvWriter csv = new CsvWriter(file, "a", "b", "c", "d", "e")) {
      csv.row("=1+1", "x,\"y\"", -1.5, Double.NaN, 1e-7);
    }
    assertThat(Files.readAllLines(file).get(1)).isEqualTo("'=1+1,\"x,\"\"y\"\"\",-1.5,,0.0000001");
  }
}
