package flickerlab.data.records;

import flickerlab.data.files.StoredFile;
import java.text.Normalizer;
import java.util.Locale;

/**
 * A clip as it is kept in the study: trimmed, resized, retimed and lossless.
 *
 * @param target the object, in the words that the subject reads
 * @param origin the original file's name and what was done to it
 */
public record Source(
    int id,
    String name,
    String target,
    boolean training,
    StoredFile file,
    int width,
    int height,
    int rateNumerator,
    int rateDenominator,
    int frames,
    String origin) {

  public double framesPerSecond() {
    return (double) rateNumerator / rateDenominator;
  }

  public double seconds() {
    return frames / framesPerSecond();
  }

  /** The path in the study of the picture of some frames with the object's box. */
  public String trackPicture() {
    return trackPicture(stem());
  }

  public static String trackPicture(String stem) {
    return "sources/" + stem + "_track.png";
  }

  /** The path in the study of the plot of the object's speed. */
  public String speedPicture() {
    return "sources/" + stem() + "_speed.png";
  }

  /** What the names of this source's files start with. */
  public String stem() {
    return stem(id, name);
  }

  /**
   * Joins the id, which keeps stems apart, to as much of the name as is safe on every file system.
   */
  public static String stem(int id, String name) {
    String safe =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return String.format(Locale.ROOT, "%02d-%.40s", id, safe)
        .replaceAll("-+", "-")
        .replaceFirst("-$", "");
  }
}
