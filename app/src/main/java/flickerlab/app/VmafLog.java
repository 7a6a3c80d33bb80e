package flickerlab.app;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.TextFile;
import flickerlab.model.metrics.ClipScore;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One of libvmaf's JSON logs.
 *
 * @param clip the file's name without {@code .json} and {@code .vmaf}
 * @param metrics each one's frames, and their mean
 */
record VmafLog(String clip, Map<String, ClipScore> metrics) {
  /** The logs that a path stands for: itself, or those in it. None if it is a table. */
  static List<VmafLog> at(Path path) {
    File[] inside = path.toFile().listFiles((folder, name) -> isNamed(name));
    if (inside != null) {
      Step.require(
          inside.length > 0,
          path + ": holds no .json log; give a table, or a folder of libvmaf's logs");
      return Stream.of(inside).sorted().map(file -> read(file.toPath())).toList();
    }
    return isNamed(path.toString()) ? List.of(read(path)) : List.of();
  }

  private static boolean isNamed(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json");
  }

  private static VmafLog read(Path file) {
    Map<String, List<ClipScore.OfFrame>> frames = new LinkedHashMap<>();
    JsonNode log;
    try {
      log = Json.MAPPER.readTree(TextFile.read(file));
    } catch (JsonProcessingException e) {
      throw new InputException(
          file, "is not valid JSON; write the log again with libvmaf's --json");
    }
    for (JsonNode frame : log.path("frames")) {
      frame.path("metrics").properties().stream()
          .filter(metric -> isUsable(metric.getValue()) && frame.path("frameNum").canConvertToInt())
          .forEach(
              metric ->
                  frames
                      .computeIfAbsent(metric.getKey(), name -> new ArrayList<>())
                      .add(
                          new ClipScore.OfFrame(
                              frame.path("frameNum").asInt() + 1,
                              metric.getValue().asDouble(),
                              Map.of())));
    }
    Map<String, ClipScore> metrics = new LinkedHashMap<>();
    frames.forEach((name, own) -> metrics.put(name, ClipScore.meanOf(own)));
    log.path("pooled_metrics").properties().stream()
        .filter(metric -> isUsable(metric.getValue().path("mean")))
        .forEach(
            metric ->
                metrics.put(
                    metric.getKey(),
                    new ClipScore(
                        metric.getValue().path("mean").asDouble(),
                        Map.of(),
                        frames.getOrDefault(metric.getKey(), List.of()))));
    Step.require(
        !metrics.isEmpty(),
        file
            + ": has no frames or pooled_metrics, so it is not a libvmaf log; write it with"
            + " --json");
    return new VmafLog(
        String.valueOf(file.getFileName()).replaceFirst("(?i)([._]vmaf)?\\.json$", ""), metrics);
  }

  private static boolean isUsable(JsonNode value) {
    return value.isNumber() && Math.abs(value.asDouble()) < 1e100;
  }

  /** A clip's name without its folders and its extension, which logs and tables seldom agree on. */
  static String stem(String clip) {
    return clip.replaceFirst("^.*[/\\\\]", "")
        .replaceFirst("(?i)\\.(mp4|mkv|avi|mov|webm|yuv|y4m|ts|264|265|h264|hevc|ivf)$", "");
  }
}
