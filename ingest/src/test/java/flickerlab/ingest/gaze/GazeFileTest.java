package flickerlab.ingest.gaze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flickerlab.data.files.DataException;
import flickerlab.data.records.GazeTrace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GazeFileTest {
  private static final String DATA = "FLICKERLAB_TEST_DATA";

  @TempDir Path folder;

  private GazeFile read(String text) throws IOException {
    return GazeFile.read(Files.writeString(folder.resolve("gaze"), text.replace('~', '\n')));
  }

  /**
   * Each holds a sample at 10 s on (200, 100) of a 1000×500 screen, then an invalid one 20 ms
   * later, then the first again.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x,y~10,200,100~10.02,NA,NA~10.04,200,100",
        "Time;X;Y~10000;0,2;0,2~10020;;~10040;0,2;0,2",
        "CNT,TIME(2020/01/02 10:00:00.000),TIMETICK(f=1),FPOGX,FPOGY,FPOGV,~"
            + "0,10,5,0.2,0.2,1,~"
            + "1,10.02,6,0.9,0.9,0,~"
            + "2,10.04,7,0.2,0.2,1,",
        // During pursuit Gazepoint's fixation filter is invalid, or lags behind the best point of
        // gaze.
        "TIME(2020/01/02 10:00:00.000),FPOGX,FPOGY,FPOGV,BPOGX,BPOGY,BPOGV~"
            + "10,0.7,0.7,0,0.2,0.2,1~10.02,0.7,0.7,1,0.9,0.9,0~10.04,0.7,0.7,1,0.2,0.2,1",
        // Pupil Cloud's Marker Mapper puts (0, 0) at the top left, by its documentation.
        "section id,recording id,timestamp [ns],gaze detected on surface,gaze position on surface x"
            + " [normalized],gaze position on surface y [normalized],fixation id,blink id~"
            + "a,b,10000000000,True,0.2,0.2,1,~a,b,10020000000,True,0.5,0.5,,1~a,b,10040000000,True,0.2,0.2,,",
        "timestamp [ns],gaze detected on surface,gaze position on surface x [normalized],gaze"
            + " position on surface y [normalized]~"
            + "10000000000,True,0.2,0.2~10020000000,False,,~10040000000,True,0.2,0.2",
        "gaze_timestamp,confidence,norm_pos_x,norm_pos_y~"
            + "10,0.9,0.2,0.8~"
            + "10.04,0.9,0.2,0.8~"
            + "10.02,0.3,0.5,0.5",
        "world_timestamp,gaze_timestamp,x_norm,y_norm,on_surf,confidence~"
            + "1,10,0.2,0.8,True,1~"
            + "1,10.02,0.2,0.8,True,0~"
            + "1,10.04,0.2,0.8,True,1",
        "Recording timestamp [μs]\tSensor\tGaze point X [MCS norm]\tGaze point X [DACS px]\tGaze"
            + " point Y [DACS px]~"
            + "10000000\tEye Tracker\t0,2\t200\t100~"
            + "10000001\tMouse\t\t\t~"
            + "10020000\tEye Tracker\t\t\t~"
            + "10040000\tEye Tracker\t0,2\t200\t100",
        "** CONVERTED FROM a.edf~"
            + "MSG\t1 GAZE_COORDS 0.00 0.00 499.00 249.00~"
            + "START\t10000 \tLEFT\tRIGHT\tSAMPLES~"
            + "10000\t 90.0\t 40.0\t 9.0\t 110.0\t 60.0\t 9.0\t.....~"
            + "SBLINK L 10020~"
            + "10020\t .\t .\t 0.0\t .\t .\t 0.0\t.....~"
            + "10040\t .\t .\t 0.0\t 100.0\t 50.0\t 9.0\t....."
      })
  void everyFormatGivesTheSameGaze(String text) throws IOException {
    GazeTrace gaze = read(text).onScreen(1000, 500);
    assertThat(gaze.millis()).containsExactly(new double[] {10_000, 10_020, 10_040}, within(1e-6));
    assertThat(gaze.isValid(1)).isFalse();
    assertThat(new double[] {gaze.x()[0], gaze.y()[0], gaze.x()[2], gaze.y()[2]})
        .containsExactly(new double[] {200, 100, 200, 100}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,c~1,2,3|is not an EyeLink",
        "time,x,y~1,NA,NA~1.01,,|no valid gaze",
        "timestamp [ns],gaze x [px],gaze y [px]~1,800,600|scene camera",
        "time,x,y~5,9,9~5.01,9,9~0,9,9~0.01,9,9|two recordings",
        "time,x,y~1,9,9~1.01,left,9|line 3",
        "time,x,y~0,9,9~0.2,9,9~0.4,9,9|in any unit",
        "SAMPLES HREF LEFT~1 2 3 4|not screen positions",
        "SAMPLES GAZE LEFT RIGHT~1 2 3 4|line 2"
      })
  void whatCannotBeReadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(cause);
  }

  /** The counts, times and mean positions are awk's. */
  @ParameterizedTest
  @CsvSource({
    "eyelink-binocular.asc, 1745, 1745, 6185399, 6195771, 504.5554, 388.0717",
    "eyelink-remote.asc, 5129, 5129, 12976172, 13001176, 511.6024, 401.9702",
    "tobii-pro-lab.tsv, 1106, 1096, 38098, 56502, 1194.3932, 731.1688"
  })
  @EnabledIfEnvironmentVariable(named = DATA, matches = ".+")
  void realExportsAreRead(
      String name,
      int samples,
      int valid,
      double firstMillis,
      double lastMillis,
      double meanX,
      double meanY) {
    GazeTrace gaze = GazeFile.read(Path.of(System.getenv(DATA), "gaze", name)).onScreen(1024, 768);
    assertThat(List.of(gaze.size(), gaze.validSamples())).containsExactly(samples, valid);
    assertThat(gaze.millis()).startsWith(firstMillis).endsWith(lastMillis);
    assertThat(Arrays.stream(gaze.x()).filter(Double::isFinite).average().orElseThrow())
        .isCloseTo(meanX, within(1e-3));
    assertThat(Arrays.stream(gaze.y()).filter(Double::isFinite).average().orElseThrow())
        .isCloseTo(meanY, within(1e-3));
  }

  @Test
  void gazepointsFixationFilterAloneIsReadWithACaution() throws IOException {
    assertThat(read("TIME,FPOGX,FPOGY,FPOGV~1,0.2,0.2,1~1.02,0.2,0.2,1").cautions())
        .singleElement()
        .asString()
        .contains("smooth pursuit", "BPOGX");
    assertThat(read("TIME,BPOGX,BPOGY,BPOGV~1,0.2,0.2,1~1.02,0.2,0.2,1").cautions()).isEmpty();
  }

  @Test
  void neonsNanosecondsKeepTheirStepsUnlessASpreadsheetHasRoundedThem() throws IOException {
    String header =
        "timestamp [ns],gaze position on surface x [normalized],gaze position on surface y"
            + " [normalized]";
    double[] millis =
        read(header + "~1766175583000000001,0.1,0.1~1766175583005000001,0.1,0.1").trace().millis();

    assertThat(millis)
        .containsExactly(new double[] {1766175583000.0, 1766175583005.0}, within(0.001));
    assertThatThrownBy(() -> read(header + "~1.76618E+18,0.1,0.1".repeat(20)))
        .hasMessageContaining("spreadsheet");
  }
}
