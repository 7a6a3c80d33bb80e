package flickerlab.report.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a_b & 5% #1 $2; a\\_b \\& 5\\% \\#1 \\$2
          \\emph{x}; \\textbackslash{}emph\\{x\\}
          x^2~y; x\\textasciicircum{}2\\textasciitilde{}y
          <a|b>; $<$a$|$b$>$
          [1]*; {[}1{]}{*}
          γ ≤ 1–2; $\\gamma$ $\\leq$ 1--2
          -1.5 to -0.5; $-$1.5 to $-$0.5
          qp44-26; qp44-26
          """)
  void textIsTypesetAsItWasWritten(String text, String latex) {
    assertThat(Latex.escape(text)).isEqualTo(latex);
  }

  @Test
  void everyPartOfATableIsEscaped() {
    ResultTable table =
        ResultTable.of(List.of("a&b\n\nc"))
            .text("clip_name", name -> name)
            .number("%", 1, name -> -2.0)
            .titled("R&D", "In %.");
    assertThat(Latex.table(table))
        .contains(
            "\\caption{R\\&D. In \\%.}",
            "\\begin{tabular}{lr}", "\nclip\\_name & \\% \\\\\n", "\na\\&b  c & $-$2.0 \\\\\n");
  }

  @Test
  void aColumnOfLongTextWraps() {
    ResultTable table =
        ResultTable.of(List.of("x"))
            .text("fits", x -> x.repeat(20))
            .text("wraps", x -> x.repeat(41))
            .titled("T", "");
    assertThat(Latex.table(table)).contains("\\begin{tabular}{lp{120pt}}");
  }

  @Test
  void aTableWiderThanThePageIsBrokenIntoBlocksThatRepeatItsFirstColumn() {
    TableBuilder<String> table = ResultTable.of(List.of("row")).text("name", name -> name);
    IntStream.range(0, 12).forEach(i -> table.number("c" + i, 4, name -> 1000.0 + i));
    // A digit is 4.25 pt wide, so twelve such columns need 12 × (8 × 4.25 + 8) = 504 pt of the
    // page's 345.
    assertThat(Latex.table(table.titled("T", "")))
        .contains(
            "\nname & c0 & c1 & c2 & c3 & c4 & c5 \\\\\n", "\nname & c6 & ", " & 1011.0000 \\\\\n")
        .doesNotContain("\\makebox");
  }
}
