package flickerlab.ingest.gaze;

import flickerlab.data.files.DataException;
import flickerlab.data.records.GazeTrace;
import flickerlab.ingest.tables.DelimitedText;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * An eye tracker's export, on the tracker's own clock.
 *
 * @param inFractions whether x and y are fractions of the screen, and not its pixels; both count
 *     from the top left
 * @param cautions what the user should know about how it was read
 */
public record GazeFile(String format, GazeTrace trace, boolean inFractions, List<String> cautions) {
  private static final double MAX_HOURS = 24;

  /** Finds the format from what the file holds. */
  public static GazeFile read(Path file) {
    String text = DelimitedText.textOf(file);
    GazeFile read =
        EyeLinkFile.isOne(text)
            ? EyeLinkFile.read(file, text)
            : GazeTable.read(file, text)
                .orElseThrow(
                    () ->
                        new DataException(
                            file,
                            "is not an EyeLink ASC, Tobii Pro Lab, Gazepoint or Pupil Labs export;"
                                + " give one of those, or a table of time,x,y"));
    double[] millis = read.trace.millis();
    if (read.trace.validSamples() < 2) {
      throw new DataException(
          file, "holds no valid gaze samples; export the samples, and not only the events");
    }
    if (millis[millis.length - 1] - millis[0] > MAX_HOURS * 3_600_000) {
      throw new DataException(
          file, "spans more than 24 hours; export one recording, and check its times");
    }
    return read;
  }

  /** The samples in the pixels of a screen. */
  public GazeTrace onScreen(int width, int height) {
    return inFractions
        ? new GazeTrace(
            trace.millis(),
            Arrays.stream(trace.x()).map(x -> x * width).toArray(),
            Arrays.stream(trace.y()).map(y -> y * height).toArray())
        : trace;
  }
}
