package flickerlab.pipeline;

import java.util.ArrayList;
import java.util.List;

/** Keeps the warnings that it hears. */
public final class Warnings implements Listener {
  private final List<String> heard = new ArrayList<>();

  @Override
  public void warning(String message) {
    heard.add(message);
  }

  /** The warnings so far, one on each line. */
  public String text() {
    return String.join("\n", heard);
  }

  public List<String> all() {
    return heard;
  }
}
