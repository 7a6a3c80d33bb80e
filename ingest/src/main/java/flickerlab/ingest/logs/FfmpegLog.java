package flickerlab.ingest.logs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code stats_file} of FFmpeg's psnr or ssim filter, which has a line of {@code key:value} for
 * each frame.
 */
final class FfmpegLog {
  private static final Pattern START =
      Pattern.compile("(psnr_log_version:.*\\n)?n:\\d+ (mse_avg|[YR]):");
  private static final Pattern FRAME = Pattern.compile("n:(\\d{1,9}) .*");

  /**
   * The mean squared errors and the peaks add nothing to the PSNR, and SSIM in decibels has no key.
   */
  private static final Pattern SCORE = Pattern.compile(" (psnr_\\w+|[A-Z]|All):(\\S+)");

  private FfmpegLog() {}

  static Optional<MetricLog> read(Path file, String text, Consumer<String> warnings) {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      return Optional.empty();
    }
    boolean isPsnr = start.group(2).equals("mse_avg");
    MetricLog.Builder log = new MetricLog.Builder(file);
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("psnr_log_version"))
            .toList();
    long fields = lines.get(0).strip().chars().filter(character -> character == ' ').count();
    for (String line : lines) {
      Matcher frame = FRAME.matcher(line);
      if (!frame.matches()
          || line.strip().chars().filter(character -> character == ' ').count() != fields) {
        throw log.damaged();
      }
      SCORE
          .matcher(line)
          .results()
          .forEach(
              score ->
                  log.add(
                      isPsnr ? score.group(1) : "ssim_" + score.group(1).toLowerCase(Locale.ROOT),
                      Integer.parseInt(frame.group(1)),
                      score.group(2)));
    }
    return Optional.of(log.build("FFmpeg's " + (isPsnr ? "psnr" : "ssim"), warnings));
  }
}
