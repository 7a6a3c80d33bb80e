package flickerlab.stimuligen.scenes;

import static java.util.Objects.requireNonNullElse;

import flickerlab.video.VideoException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An object's speed through a clip, in pixels a frame, given at key points in time. It is linear
 * between them, and level outside.
 */
public record Speeds(NavigableMap<Double, Double> bySecond) {
  private static final Pattern KEY_POINT =
      Pattern.compile("\\s*(\\d{1,4}(?:\\.\\d+)?)\\s*[:=]\\s*(\\d{1,4}(?:\\.\\d+)?)\\s*");

  /** Reads {@code 0:0,5:0,8:16}, in which each pair is a time in seconds and a speed. */
  public static Speeds parse(String text) {
    NavigableMap<Double, Double> bySecond = new TreeMap<>();
    for (String part : text.split(",", -1)) {
      Matcher point = KEY_POINT.matcher(part);
      if (!point.matches()
          || (!bySecond.isEmpty() && Double.parseDouble(point.group(1)) <= bySecond.lastKey())) {
        throw new VideoException(
            "'"
                + text
                + "' is not a list of speeds; give SECONDS:SPEED pairs with rising times, like"
                + " 0:0,5:0,8:16");
      }
      bySecond.put(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)));
    }
    return new Speeds(bySecond);
  }

  double at(double seconds) {
    Map.Entry<Double, Double> before =
        requireNonNullElse(bySecond.floorEntry(seconds), bySecond.firstEntry());
    Map.Entry<Double, Double> after =
        requireNonNullElse(bySecond.ceilingEntry(seconds), bySecond.lastEntry());
    double span = after.getKey() - before.getKey();
    return span == 0
        ? before.getValue()
        : before.getValue()
            + (after.getValue() - before.getValue()) * (seconds - before.getKey()) / span;
  }

  @Override
  public String toString() {
    return bySecond.entrySet().stream()
        .map(point -> point.getKey() + ":" + point.getValue())
        .collect(Collectors.joining(","));
  }
}
