package flickerlab.model.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up clips, whose frames are given as moments of one drifting pattern. */
class FrameMatchTest {
  private static final Size SIZE = new Size(64, 48);

  private static Luma picture(int moment, IntUnaryOperator level) {
    byte[] samples = new byte[SIZE.pixels()];
    for (int i = 0; i < samples.length; i++) {
      int x = i % SIZE.width();
      int y = i / SIZE.width();
      samples[i] =
          (byte)
              level.applyAsInt(
                  (int)
                      (125
                          + 45 * Math.sin(0.2 * x + 0.13 * moment + 0.002 * y * y)
                          + 35 * Math.sin(0.17 * y - 0.0473 * moment + 0.003 * x * x)
                          + 20 * Math.sin(0.1 * (x + y) + 0.011 * moment)));
    }
    return new Luma.EightBit(SIZE, samples);
  }

  private static List<Thumbnail> clip(IntStream moments, IntUnaryOperator level) {
    int[] all = moments.toArray();
    return IntStream.range(0, all.length)
        .mapToObj(i -> Thumbnail.of(i + 1, picture(all[i], level)))
        .toList();
  }

  private static List<Thumbnail> clip(IntStream moments) {
    return clip(moments, level -> level);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 2 3 4 5 6 7     | is in step with its reference",
        "0 1 2 3 4           | is in step with its reference",
        "0 1 2 3 4 5 6 7 8 9 | is in step with its reference",
        "0 0 0 0 1 2 3 4     | is 3 frames late",
        "-2 -1 0 1 2 3 4 5   | is 2 frames late",
        "1 2 3 4 5 6 7 7     | is 1 frame early",
        "0 1 2 5 6 7         | has dropped frames 4 to 5 of its reference",
        "0 1 2 2 3 4 5 6 7   | has a repeated picture at its frame 4",
        "0 0 2 3 4 4 6 7     | has dropped frames 2, 6 of its reference, and has a repeated picture"
            + " at its frames 2, 6"
      })
  void eachFaultIsNamed(String moments, String description) {
    assertThat(
            FrameMatch.checking(
                    clip(IntStream.range(0, 8)),
                    clip(Stream.of(moments.split(" ", -1)).mapToInt(Integer::parseInt)))
                .describe())
        .isEqualTo(description);
  }

  @Test
  void anOffsetPastTheUsualReachIsStillNamed() {
    assertThat(
            FrameMatch.checking(clip(IntStream.range(0, 250)), clip(IntStream.range(100, 350)))
                .describe())
        .isEqualTo("is 100 frames early");
  }

  @Test
  void aClipAtHalfTheRateIsMatchedWithEverySecondFrame() {
    FrameMatch match =
        FrameMatch.searching(
            clip(IntStream.range(0, 1400)), clip(IntStream.range(0, 700).map(i -> 2 * i)), 2);
    assertThat(match.matches())
        .hasSize(700)
        .allMatch(pair -> pair.reference().frame() == 2 * pair.distorted().frame() - 1);
  }

  @Test
  void aStillClipIsInStepAndSoIsASingleFrame() {
    assertThat(
            FrameMatch.checking(
                    clip(IntStream.generate(() -> 3).limit(40)),
                    clip(IntStream.generate(() -> 3).limit(45)))
                .isInStep())
        .isTrue();
    assertThat(FrameMatch.checking(clip(IntStream.of(0)), clip(IntStream.of(0, 0))).matches())
        .singleElement()
        .matches(pair -> pair.distorted().frame() == 1);
  }

  @Test
  void theLongestRunEndsAtADrop() {
    FrameMatch match =
        FrameMatch.checking(
            clip(IntStream.range(0, 9)), clip(IntStream.of(0, 1, 2, 4, 5, 6, 7, 8)));
    assertThat(match.longestRun(1, 8))
        .extracting(pair -> pair.reference().frame())
        .containsExactly(5, 6, 7, 8);
  }

  @Test
  void otherPicturesAreNotTheSame() {
    assertThat(
            FrameMatch.checking(
                    clip(IntStream.range(0, 5)), clip(IntStream.range(0, 5), level -> 255 - level))
                .showsSamePictures())
        .isFalse();
    assertThat(
            FrameMatch.checking(
                    clip(IntStream.range(0, 5)),
                    clip(IntStream.range(0, 5), level -> level / 32 * 32))
                .showsSamePictures())
        .isTrue();
  }

  @Test
  void aConversionOfRangeIsNamedAndPutsNothingOutOfStep() {
    List<Thumbnail> reference = clip(IntStream.range(0, 9));
    FrameMatch squeezed =
        FrameMatch.checking(
            reference, clip(IntStream.range(0, 9), level -> 16 + level * 219 / 255));
    assertThat(squeezed.isInStep()).isTrue();
    assertThat(Levels.conversion(squeezed.matches()))
        .hasValue("squeezed from full range to limited");
    assertThat(
            Levels.conversion(
                FrameMatch.checking(
                        reference, clip(IntStream.range(0, 9), level -> (level - 16) * 255 / 219))
                    .matches()))
        .hasValue("stretched from limited range to full");
    assertThat(
            Levels.conversion(
                FrameMatch.checking(reference, clip(IntStream.range(0, 9), level -> level + 9))
                    .matches()))
        .isEmpty();
  }

  @Test
  void aTurnIsFoundAsTheOneThatUndoesIt() {
    List<Thumbnail> reference = clip(IntStream.range(0, 5));
    assertThat(Turn.between(reference, reference)).isEmpty();
    assertThat(Turn.between(reference, reference.stream().map(Thumbnail::turned).toList()))
        .hasValue(new Turn(3, false));
    assertThat(Turn.between(reference, reference.stream().map(Thumbnail::mirrored).toList()))
        .hasValue(new Turn(0, true));
  }

  @Test
  void halfTheRateInAFullRateFileIsNamedAsRepeats() {
    FrameMatch match =
        FrameMatch.checking(
            clip(IntStream.range(0, 90)), clip(IntStream.range(0, 90).map(i -> i / 2 * 2)));
    assertThat(match.matches())
        .hasSize(45)
        .allMatch(pair -> pair.reference().frame() == pair.distorted().frame());
    assertThat(match.sharesTooLittle()).isFalse();
  }

  @Test
  void aFrozenClipSharesTooLittleToBeScored() {
    assertThat(
            FrameMatch.checking(
                    clip(IntStream.range(0, 90)), clip(IntStream.generate(() -> 0).limit(90)))
                .sharesTooLittle())
        .isTrue();
  }
}
