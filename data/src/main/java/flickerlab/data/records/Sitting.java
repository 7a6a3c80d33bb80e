package flickerlab.data.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a session ran with, from one start of the runner to its end. The screen's size is in pixels.
 *
 * @param timing null where the runner showed nothing, as for simulated or imported ratings
 */
public record Sitting(
    String protocol,
    String productVersion,
    String display,
    int screenWidth,
    int screenHeight,
    List<String> overriddenChecks,
    @Nullable DisplayTiming timing) {

  /** What stands for the display where another program collected the ratings. */
  public static final String IMPORTED = "imported";

  /** A sitting of ratings that another program collected. */
  public static Sitting imported(String protocol, String productVersion) {
    return new Sitting(protocol, productVersion, IMPORTED, 0, 0, List.of(), null);
  }

  /** A sitting of a simulated subject. */
  public static Sitting simulated(String protocol, String productVersion) {
    return new Sitting(protocol, productVersion, "simulated", 0, 0, List.of(), null);
  }

  public boolean isImported() {
    return display.equals(IMPORTED);
  }
}
