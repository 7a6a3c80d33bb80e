package flickerlab.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a table as a LaTeX float that needs no package. */
public final class Latex {
  private static final Map<Character, String> ESCAPES =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "$<$"),
          Map.entry('>', "$>$"),
          Map.entry('|', "$|$"),
          Map.entry('[', "{[}"),
          Map.entry(']', "{]}"),
          Map.entry('*', "{*}"),
          Map.entry('γ', "$\\gamma$"),
          Map.entry('λ', "$\\lambda$"),
          Map.entry('τ', "$\\tau$"),
          Map.entry('≤', "$\\leq$"),
          Map.entry('≥', "$\\geq$"),
          Map.entry('±', "$\\pm$"),
          Map.entry('…', "\\dots{}"),
          Map.entry('×', "$\\times$"),
          Map.entry('–', "--"));

  /** The width of the text in LaTeX's article class, in points. */
  private static final double PAGE = 345;

  /** The space between two columns, in points. */
  private static final double GUTTER = 8;

  /** A column of text wider than this many points wraps. */
  private static final double WIDEST = 120;

  private Latex() {}

  /**
   * A table that is wider than the page is broken into blocks, one under the other, which each
   * repeat the first column.
   */
  public static String table(ResultTable table) {
    return
"""
\\begin{table}
\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}
\\caption{%s. %s}
%s\\end{table}
"""
        .formatted(
            escape(table.title()),
            escape(table.note()),
            blocks(table).stream()
                .map(columns -> tabular(table, columns))
                .collect(Collectors.joining("\\par\\medskip\n")));
  }

  private static List<List<Integer>> blocks(ResultTable table) {
    List<List<Integer>> blocks = new ArrayList<>(List.of(new ArrayList<>(List.of(0))));
    for (int column = 1; column < table.header().size(); column++) {
      List<Integer> last = blocks.get(blocks.size() - 1);
      if (Stream.concat(last.stream(), Stream.of(column))
              .mapToDouble(each -> Math.min(WIDEST, width(table, each)) + GUTTER)
              .sum()
          <= PAGE) {
        last.add(column);
      } else {
        blocks.add(new ArrayList<>(List.of(0, column)));
      }
    }
    return blocks;
  }

  private static String tabular(ResultTable table, List<Integer> columns) {
    Function<List<String>, String> line = cells -> row(columns.stream().map(cells::get).toList());
    return
"""
\\begin{tabular}{%s}
\\hline
%s\\hline
%s\\hline
\\end{tabular}
"""
        .formatted(
            columns.stream().map(column -> alignment(table, column)).collect(Collectors.joining()),
            line.apply(table.header()),
            table.rows().stream().map(line).collect(Collectors.joining()));
  }

  /**
   * The widest cell of a column in Computer Modern at 8 points, with each kind of character taken a
   * little too wide.
   */
  private static double width(ResultTable table, int column) {
    return Stream.concat(Stream.of(table.header()), table.rows().stream())
        .mapToDouble(
            row ->
                row.get(column)
                    .chars()
                    .mapToDouble(
                        letter -> {
                          if (" .,:;()iljtfr".indexOf(letter) >= 0) {
                            return 3.4;
                          }
                          return Character.isDigit(letter)
                                  || (Character.isLowerCase(letter)
                                      && letter != 'm'
                                      && letter != 'w')
                              ? 4.6
                              : 7.2;
                        })
                    .sum())
        .max()
        .orElse(0);
  }

  private static String alignment(ResultTable table, int column) {
    if (width(table, column) > WIDEST) {
      return "p{" + (int) WIDEST + "pt}";
    }
    return table.isNumeric(column) ? "r" : "l";
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char letter : text.replaceAll("\\p{Cntrl}", " ").toCharArray()) {
      escaped.append(
          "#$%&_{}".indexOf(letter) >= 0
              ? "\\" + letter
              : ESCAPES.getOrDefault(letter, String.valueOf(letter)));
    }
    // A hyphen before a number is a minus.
    return escaped.toString().replaceAll("(^| )-(?=\\d)", "$1\\$-\\$");
  }
}
