package flickerlab.ingest.logs;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.ingest.formats.JsonText;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** The JSON log of libvmaf, whose frames count from 0. */
final class VmafJson {
  private VmafJson() {}

  static Optional<MetricLog> read(Path file, String text, Consumer<String> warnings) {
    if (!JsonText.isOne(text)) {
      return Optional.empty();
    }
    JsonNode json = JsonText.parse(file, text);
    if (!json.has("pooled_metrics") && !json.path("frames").path(0).has("frameNum")) {
      return Optional.empty();
    }
    MetricLog.Builder log = new MetricLog.Builder(file);
    for (JsonNode frame : json.path("frames")) {
      if (!frame.path("frameNum").canConvertToInt()) {
        throw log.damaged();
      }
      frame
          .path("metrics")
          .properties()
          .forEach(
              metric ->
                  log.add(
                      metric.getKey(),
                      frame.path("frameNum").asInt() + 1,
                      metric.getValue().asText()));
    }
    json.path("pooled_metrics")
        .properties()
        .forEach(metric -> log.addMean(metric.getKey(), metric.getValue().path("mean").asText()));
    return Optional.of(log.build("libvmaf's JSON", warnings));
  }
}
