package flickerlab.ingest.regions;

import flickerlab.data.files.DataException;
import flickerlab.data.records.StoredRegion;
import flickerlab.ingest.tables.DelimitedText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads a file of boxes, whose format is told from what it holds. */
public final class BoxFile {
  private BoxFile() {}

  /**
   * Returns each object's boxes by its id, cut to a picture of this size. The id is the empty
   * string in a format that holds only one object.
   */
  public static Map<String, List<StoredRegion>> read(Path file, int width, int height) {
    String text = DelimitedText.textOf(file);
    BoxCollector boxes = new BoxCollector(width, height);
    if (text.stripLeading().startsWith("<")) {
      CvatFile.read(file, text, boxes);
    } else if (!BoxTable.read(file, text, boxes)) {
      throw new DataException(
          file,
          "no header row has the columns frame,x,y,width,height, and it is no OTB, MOT or CVAT"
              + " file; add that header");
    }
    return boxes.tracks();
  }
}
