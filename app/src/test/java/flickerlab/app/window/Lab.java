package flickerlab.app.window;

import flickerlab.app.Add;
import flickerlab.app.Fixtures;
import flickerlab.app.Init;
import flickerlab.app.Stimuli;
import flickerlab.data.Study;
import flickerlab.data.records.Trial;
import flickerlab.video.Box;
import flickerlab.video.Size;
import java.nio.file.Path;
import java.util.List;

/** Small studies for tests of the windows. */
final class Lab {
  /** These lines of a protocol measure the lag once at the flicker's start, and once at its end. */
  static final String SHORT_LAG_TEST =
      """
      lag.measurements = 2
      lag.flicker_seconds = [1]
      lag.min_rest_seconds = 1
      lag.max_rest_seconds = 1
      """;

  private Lab() {}

  static Path study(Path folder, String protocol) {
    Path study = folder.resolve("study");
    new Init(study)
        .protocol(Fixtures.write(folder.resolve("protocol.toml"), protocol).toString())
        .run();
    return study;
  }

  /** Adds one source, builds its stimuli, and stores subject s1 as ready for their first trial. */
  static Path seated(Path folder, String protocol, Path clip, int frames) {
    Path study = study(folder, protocol);
    new Add(study, clip, "source")
        .roi(
            Fixtures.boxes(
                folder.resolve("boxes.csv"), frames, frame -> new Box(100, 60, 120, 120)))
        .run();
    new Stimuli(study).run();
    Fixtures.rate(study, "s1", 600, stimulus -> null);
    return study;
  }

  static Path still(Path folder, int frames) {
    return Fixtures.clip(
        folder.resolve("clip.mp4"),
        new Size(320, 240),
        frames,
        frame -> (x, y) -> Fixtures.texture(x, y, 1));
  }

  static List<Trial> trials(Path folder) {
    try (Study study = Study.open(folder)) {
      return study.trials().of(any -> true);
    }
  }
}
