package flickerlab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.report.figures.Figure;
import flickerlab.report.figures.VoteFigure;
import flickerlab.report.tables.ResultTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  @TempDir Path folder;

  private String page(String text, String simulation) throws IOException {
    Figure figure =
        VoteFigure.of(
            "votes",
            text,
            text,
            "Score",
            Map.of("Clips", List.of(new VoteFigure.Row("a", 2, 1, new double[] {1, 3}))));
    ResultTable table = ResultTable.of(List.of(text)).text(text, cell -> cell).titled(text, text);
    ResultTable empty = ResultTable.of(List.of()).titled("No rows", "");
    HtmlReport.write(
        new StudyResults(
            text,
            text,
            simulation,
            List.of(new StudyResults.Answer(text, List.of(text), text)),
            StudyResults.Section.NONE,
            List.of(text),
            List.of(
                new StudyResults.Section(text, List.of(figure), List.of(table)),
                new StudyResults.Section("Nothing here", List.of(), List.of(empty))),
            text,
            text),
        folder,
        jobs -> jobs.stream().map(Supplier::get).toList());
    return Files.readString(folder.resolve("index.html"));
  }

  @Test
  void usersTextStaysTextInEveryPartOfThePage() throws IOException {
    String text = "x\"><script>&";
    assertThat(page(text, text))
        .contains(
            "<h1>x&quot;&gt;&lt;script&gt;&amp;</h1>", "<td>x&quot;&gt;&lt;script&gt;&amp;</td>")
        .doesNotContain("<script", "x\"><");
  }

  @Test
  void thePageHoldsItsFiguresAndLeavesOutWhatIsEmpty() throws IOException {
    String page = page("Scores", null);
    byte[] svg = Files.readAllBytes(folder.resolve("figures/votes.svg"));
    assertThat(page)
        .contains("base64," + Base64.getEncoder().encodeToString(svg))
        .doesNotContain("Nothing here", "No rows", "Simulated data");
    assertThat(new String(svg, UTF_8)).doesNotContain("SIMULATED");
    assertThat(folder.resolve("figures").toFile().list())
        .containsExactlyInAnyOrder("votes.svg", "votes.png");
    assertThat(folder.resolve("tables").toFile().list()).containsExactly("scores.tex");
    assertThat(folder.resolve("methods.txt")).hasContent("Scores");
  }

  @Test
  void simulatedDataIsMarkedOnThePageAndInEachFigure() throws IOException {
    assertThat(page("Scores", "They are made up."))
        .contains("Simulated data.", "They are made up.");
    assertThat(folder.resolve("figures/votes.svg")).content(UTF_8).contains("SIMULATED DATA");
  }
}
