package flickerlab.model.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.video.Frame;
import flickerlab.video.Size;
import flickerlab.video.VideoReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Faults are put into real footage at QP 20 to 44, and must be found. Footage without one must
 * raise no alarm.
 */
@EnabledIfEnvironmentVariable(named = "FLICKERLAB_TEST_DATA", matches = ".+")
@Tag("thorough")
class RealFootageTest {
  private static final int CASES = Integer.getInteger("cases", 3);
  private static final int WIDTH = Integer.getInteger("width", 256);
  private static final int LENGTH = 60;
  private static final int MAX_OFFSET = 30;

  @TempDir Path folder;

  private static Path data(String path) {
    return Path.of(System.getenv("FLICKERLAB_TEST_DATA"), path);
  }

  private static List<Integer> range(int first, int count) {
    return new ArrayList<>(IntStream.range(first, first + count).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "footage/box.mp4",
        "footage/cup.mp4",
        "footage/highway.mp4",
        "footage/street-cuts.mp4",
        "pairs/runners.mp4"
      })
  void offsetsDropsAndRepeatsAreFoundAndNothingElseIs(String clip) {
    EditedFootage footage = new EditedFootage(data(clip), WIDTH, folder);
    SoftAssertions softly = new SoftAssertions();
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(clip.hashCode() + seed * 0x9e3779b97f4a7c15L);
      int qp = seed == 0 ? 44 : 20 + random.nextInt(25);
      int start = MAX_OFFSET + random.nextInt(footage.length() - LENGTH - 2 * MAX_OFFSET);
      List<Frame> original = footage.frames(range(start, LENGTH));
      List<Thumbnail> reference = EditedFootage.thumbnails(original);
      String what = clip + " from " + start + " at QP " + qp;

      int late =
          (1 + random.nextInt(seed % 2 == 0 ? 2 : MAX_OFFSET)) * (random.nextBoolean() ? 1 : -1);
      FrameMatch offset =
          FrameMatch.checking(
              reference, footage.encoded(footage.frames(range(start - late, LENGTH)), qp));
      softly
          .assertThat(offset.describe())
          .as(what)
          .matches("is " + Math.abs(late) + " frames? " + (late > 0 ? "late" : "early"));

      List<Integer> edited = range(start, LENGTH);
      int repeatAt = 35 + random.nextInt(15);
      int repeats = 1 + random.nextInt(3);
      int dropAt = 5 + random.nextInt(15);
      int drops = 1 + random.nextInt(3);
      edited.addAll(repeatAt, Collections.nCopies(repeats, start + repeatAt));
      edited.subList(dropAt, dropAt + drops).clear();
      FrameMatch match =
          FrameMatch.checking(reference, footage.encoded(footage.frames(edited), qp));
      softly.assertThat(match.dropped()).as(what + ", dropped").isEqualTo(range(dropAt + 1, drops));
      softly
          .assertThat(match.repeated())
          .as(what + ", repeated")
          .isEqualTo(range(repeatAt - drops + 2, repeats));

      List<Thumbnail> poor = footage.encoded(original, qp);
      List<Thumbnail> good = footage.encoded(original, 26);
      int run = 1 + random.nextInt(6);
      List<Thumbnail> flicker =
          IntStream.range(0, LENGTH)
              .mapToObj(i -> (i / run % 2 == 0 ? poor : good).get(i))
              .toList();
      softly
          .assertThat(FrameMatch.checking(reference, poor).describe())
          .as(what)
          .contains("in step");
      softly
          .assertThat(FrameMatch.checking(reference, flicker).describe())
          .as(what + ", flicker")
          .contains("in step");

      List<Frame> still = noisy(original.get(0), 2 * (seed % 4), random);
      softly
          .assertThat(
              FrameMatch.checking(EditedFootage.thumbnails(still), footage.encoded(still, qp))
                  .describe())
          .as(what + ", still")
          .contains("in step");
    }
    softly.assertAll();
  }

  /** One picture as a camera with noise of some SD would film it. */
  private static List<Frame> noisy(Frame picture, double noise, Random random) {
    return Stream.generate(
            () -> {
              byte[] luma = picture.y().clone();
              for (int i = 0; i < luma.length; i++) {
                luma[i] =
                    (byte)
                        Math.max(
                            0,
                            Math.min(
                                255, Math.round((luma[i] & 0xff) + noise * random.nextGaussian())));
              }
              return new Frame(picture.size(), luma, picture.u(), picture.v());
            })
        .limit(LENGTH / 2)
        .toList();
  }

  private static Stream<String> faults(String reference, String distorted) {
    try (VideoReader first = VideoReader.open(data("pairs/" + reference));
        VideoReader second = VideoReader.open(data("pairs/" + distorted))) {
      Size size = first.format().size();
      PairCheck check = PairCheck.of(Preview.whole(first, size), Preview.whole(second, size));
      return Stream.concat(
          check.fault(PairCheck.Remedies.OF_SCORE).stream(), check.rangeWarnings().stream());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "runners.mp4, runners-qp38.mp4",
    "small-highway.mkv, small-highway-qp38.mkv",
    "small-runners.mkv, small-runners-flicker.mkv"
  })
  void pairsThatAreInStepRaiseNoAlarm(String reference, String distorted) {
    assertThat(faults(reference, distorted)).isEmpty();
  }

  @Test
  void judderIsNamedAsRepeatedFrames() {
    assertThat(faults("small-highway.mkv", "small-highway-judder.mkv"))
        .singleElement()
        .asString()
        .contains("repeated picture at its frames 2, 6, 10");
  }
}
