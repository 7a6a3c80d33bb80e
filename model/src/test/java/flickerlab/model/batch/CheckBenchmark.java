package flickerlab.model.batch;

import flickerlab.model.scoring.MapSink;
import flickerlab.model.scoring.MatchedClips;
import flickerlab.model.scoring.Matching;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.List;

/**
 * Scores a pair by PSNR and SSIM with or without the check of its pictures, for {@code
 * scripts/benchmark check} to time.
 */
public final class CheckBenchmark {
  private CheckBenchmark() {}

  /** Takes the two clips, and {@code checked} or {@code unchecked}. */
  public static void main(String[] arguments) {
    BatchSettings settings =
        new BatchSettings(
            List.of("psnr", "ssim"), null, null, null, null, null, null, null, null, null, false);
    try (VideoReader reference = VideoReader.open(Path.of(arguments[0]));
        VideoReader distorted = VideoReader.open(Path.of(arguments[1]));
        MatchedClips clips =
            new MatchedClips(
                reference,
                List.of(distorted),
                arguments[2].equals("checked") ? settings.matching() : Matching.NONE)) {
      System.out.println(
          settings.scorer(null, MapSink.NONE, 2).score(clips).get(0).get("psnr").value());
      clips.warnings(0).forEach(System.err::println);
    }
  }
}
