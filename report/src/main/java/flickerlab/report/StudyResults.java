package flickerlab.report;

import flickerlab.report.figures.Figure;
import flickerlab.report.tables.ResultTable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study's finished results, ready to be laid out.
 *
 * @param simulation a sentence that says which ratings were simulated; null if all came from people
 * @param answers the findings, which the report opens with
 * @param opening the figures and the table that follow them at once
 * @param cautions the warnings that the analysis gave
 * @param methods a paragraph on what was run
 */
public record StudyResults(
    String title,
    String subtitle,
    @Nullable String simulation,
    List<Answer> answers,
    Section opening,
    List<String> cautions,
    List<Section> sections,
    String methods,
    String footnote) {
  /**
   * A question that a study is run to answer.
   *
   * @param verdicts the answer in a line, or in a line for each claim
   * @param details the figures behind it and its qualifications, which follow the first screen
   */
  public record Answer(String question, List<String> verdicts, String details) {}

  /** A part of the report. A table without rows is left out, and so is a section with nothing. */
  public record Section(String heading, List<Figure> figures, List<ResultTable> tables) {
    public static final Section NONE = new Section("", List.of(), List.of());

    public Section {
      tables = tables.stream().filter(table -> !table.isEmpty()).toList();
    }
  }

  public StudyResults {
    sections =
        sections.stream()
            .filter(section -> !section.figures.isEmpty() || !section.tables.isEmpty())
            .toList();
  }

  /** The figures, in the order in which they are shown and numbered. */
  List<Figure> figures() {
    return Stream.concat(Stream.of(opening), sections.stream())
        .flatMap(section -> section.figures.stream())
        .toList();
  }

  public List<ResultTable> tables() {
    return Stream.concat(Stream.of(opening), sections.stream())
        .flatMap(section -> section.tables.stream())
        .toList();
  }
}
