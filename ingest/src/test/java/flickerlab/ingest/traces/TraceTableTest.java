package flickerlab.ingest.traces;

import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIME;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;
import static java.lang.Double.NaN;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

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

class TraceTableTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private TraceTable read(String text, boolean strict) throws IOException {
    Path file = Files.writeString(folder.resolve("traces.csv"), text.replace('~', '\n'));
    return TraceTable.read(
        List.of(file),
        new RatingOptions(GivenLayout.NONE, OptionalDouble.empty(), null, strict),
        warnings::add);
  }

  @Test
  void rowsInAnyOrderAreGatheredIntoATraceForEachSubjectAndStimulus() throws IOException {
    TraceTable table =
        read(
            "subject,stimulus,reference,time,lag,rating"
                + "~ann,a,good,0.5,0.25,40~ann,good,,0,0.75,90~ann,a,good,0,0.25,NA",
            false);
    assertThat(table.traces())
        .extracting(
            TraceTable.Trace::stimulus,
            TraceTable.Trace::lag,
            trace -> trace.place().replaceFirst(".*, ", ""))
        .containsExactly(tuple("a", 0.25, "line 2"), tuple("good", 0.75, "line 3"));
    assertThat(table.traces().get(0).samples()).containsExactly(entry(0.0, NaN), entry(0.5, 40.0));
    assertThat(table.referenceOf()).containsExactly(entry("a", "good"));
    assertThat(table.inFrames()).isFalse();
    assertThat(table.hasLag()).isTrue();
  }

  @Test
  void aRepeatedRowCountsOnceUnlessTheReadingIsStrict() throws IOException {
    String text = "subject,stimulus,frame,rating~ann,a,1,40~ann,a,1,40";
    assertThat(read(text, false).traces().get(0).samples()).containsExactly(entry(1.0, 40.0));
    assertThat(warnings).singleElement().asString().contains("line 3", "counts once");
    assertThatThrownBy(() -> read(text, true)).hasMessageContaining("line 3: is a duplicate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "subject,stimulus,rating~ann,a,40|known to hold the times or frames",
        "subject,stimulus,frame,rating~ann,a,,40|line 2: needs a frame",
        "subject,stimulus,frame,rating~ann,a,1,40~ann,a,1,50|line 3: is a duplicate",
        "subject,stimulus,frame,lag,rating~ann,a,1,5,40~ann,a,2,6,40|line 3: has another lag",
        "subject,stimulus,reference,frame,rating~ann,a,good,1,40|has no ratings"
      })
  void whatCouldBeMisreadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text, false))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  private TraceTable read(Path path, GivenLayout layout) {
    return TraceTable.read(
        List.of(path),
        new RatingOptions(layout, OptionalDouble.empty(), null, false),
        warnings::add);
  }

  private static Stream<String> summary(TraceTable table) {
    return table.traces().stream()
        .map(trace -> trace.subject() + " " + trace.stimulus() + " " + trace.samples());
  }

  @Test
  void aWideTableHasAColumnForEachSubject() throws IOException {
    assertThat(summary(read("stimulus,time,r1,r2,mean~a,1,10,20,15~a,2,30,,30", false)))
        .containsExactly("r1 a {1.0=10.0, 2.0=30.0}", "r2 a {1.0=20.0, 2.0=NaN}");
    assertThatThrownBy(() -> read("time,r1,r2,stalled~1,10,20,0~2,30,40,1", false))
        .hasMessageContaining("--voters r1,r2: 2 subjects");
    assertThat(summary(read(folder.resolve("traces.csv"), GivenLayout.of(VOTERS, "r1", "r2"))))
        .containsExactly("r1 traces {1.0=10.0, 2.0=30.0}", "r2 traces {1.0=20.0, 2.0=40.0}");
  }

  @Test
  void optionsNameColumnsWhoseTitlesAreUnknown() throws IOException {
    assertThatThrownBy(() -> read("who,what,FrameNo,slider~ann,a,1,40", false))
        .hasMessageContaining("--time");
    TraceTable table =
        read(
            folder.resolve("traces.csv"),
            GivenLayout.of(SUBJECT, "who")
                .with(CLIP, "what")
                .with(VOTE, "slider")
                .with(TIME, "frameno"));
    assertThat(summary(table)).containsExactly("ann a {1.0=40.0}");
    assertThat(table.inFrames()).isTrue();
  }

  @Test
  void carmasFilesGiveTheirClipAndScaleAndItsMeanIsNoRater() throws IOException {
    String header =
"""
Time of Rating,05-Mar-2026 14:02:11
Multimedia File,kite, red.mp4
Lower Label,bad
Upper Label,good
Minimum Value,-100
Maximum Value,100
Number of Steps,9
Second,Rating
%%%%%%,%%%%%%
""";
    Files.writeString(folder.resolve("kite, red_AP.csv"), header + "0.5,-1\n1,NaN");
    Files.writeString(folder.resolve("kite, red_Mean.csv"), header + "0.5,9\n1,20");
    Files.writeString(folder.resolve("other.csv"), header + "0.5,19\n1,20");
    TraceTable table = read(folder, GivenLayout.NONE);
    assertThat(summary(table))
        .containsExactly(
            "AP kite, red {0.5=-1.0, 1.0=NaN}", "other kite, red {0.5=19.0, 1.0=20.0}");
    assertThat(table.columns()).contains("CARMA");
    assertThat(warnings).singleElement().asString().contains("red_Mean");
  }

  @Test
  void darmasTwoAxesAreAskedAbout() throws IOException {
    assertThatThrownBy(
            () ->
                read(
                    "Time of Rating,x,,~Multimedia"
                        + " File,a.mp4,,~Magnitude,100,,~Second,X,Y,B~%%%%%%,%%%%%%,%%%%%%,%%%%%%~0.5,12,-40,0",
                    false))
        .hasMessageContainingAll("--vote X: 1 subject", "--vote Y: 1 subject");
    assertThat(summary(read(folder.resolve("traces.csv"), GivenLayout.of(VOTE, "Y"))))
        .containsExactly("traces a {0.5=-40.0}");
  }
}
