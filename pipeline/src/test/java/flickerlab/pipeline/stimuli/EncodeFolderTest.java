package flickerlab.pipeline.stimuli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodeFolderTest {
  private static final Map<String, List<String>> SOURCES =
      Map.of(
          "park",
          List.of("park", "park_1080p"),
          "park-night",
          List.of("park-night"),
          "Big Café",
          List.of("Big Café"));

  @TempDir Path folder;
  private final Warnings warnings = new Warnings();

  private List<EncodeFolder.Match> matches(String... files) throws IOException {
    for (String file : files) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.createFile(folder.resolve(file));
    }
    return new EncodeFolder(folder, SOURCES).matches(folder.resolve("study"), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "park_crf23.mp4, park, crf23",
    "crf23/park.mkv, park, crf23",
    "park/crf23.mp4, park, crf23",
    "park/park_crf23.mp4, park, crf23",
    "x265/PARK-1.5M.MP4, park, x265_1.5M",
    "av1 park.ivf, park, av1",
    "park_1080p_crf23.mp4, park, crf23",
    "park_night_low.mp4, park-night, low",
    "big_cafe\u0301_low.mp4, Big Café, low"
  })
  void theRestOfThePathIsTheCondition(String file, String source, String condition)
      throws IOException {
    assertThat(matches(file))
        .containsExactly(new EncodeFolder.Match(folder.resolve(file), source, condition));
  }

  @Test
  void whatIsNoEncodeIsLeftOutAndVideosAreNamed() throws IOException {
    assertThat(
            matches(
                "park_low.mp4",
                "park.y4m",
                "parking_low.mp4",
                "._park_low.mp4",
                "park_low.log",
                "study/park_old.mp4"))
        .hasSize(1);
    assertThat(warnings.all())
        .satisfiesExactly(
            warning ->
                assertThat(warning).endsWith("name no source, and are left out: parking_low.mp4"),
            warning -> assertThat(warning).endsWith("no condition, and are left out: park.y4m"));
  }

  @ParameterizedTest
  @CsvSource({
    "park_low.mp4 low/park.mkv, has the same source and condition",
    "park_big-café.mp4, is named after both",
    "other.mp4, holds no video that is named after"
  })
  void doubtIsRefused(String files, String message) {
    assertThatThrownBy(() -> matches(files.split(" ", -1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
