package flickerlab.video;

import flickerlab.messages.Input;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for video. Frames come in order and upright, and are counted by decoding: headers
 * and seeking are not trusted.
 */
public final class VideoReader implements AutoCloseable {
  private final VideoFile file;
  private final Decoder decoder;
  private final Size storedSize;
  private final PixelLayout layout;
  private final ColourTags tags;
  private final boolean interlaced;
  private final boolean bottomFieldFirst;
  private final boolean statesRate;
  private final double startSeconds;
  private final double pixelAspect;
  private final FrameTimes times = new FrameTimes();
  private Reading reading;
  private @Nullable Scaler scaler;
  private @Nullable LumaReader lumaReader;
  private boolean mayChangeSize;
  private Size currentSize;
  private int frameNumber;
  private IntConsumer watcher = number -> {};

  /**
   * The choices that are made in reading a clip. They follow its tags, unless the user or the other
   * clip of a pair says otherwise.
   *
   * @param quarterTurns how far the stored pictures are turned clockwise
   * @param stretchesDepth whether deep samples are scaled as {@linkplain Luma.Deep full range}
   */
  public record Reading(int quarterTurns, FrameRate rate, Colour colour, boolean stretchesDepth) {}

  private VideoReader(VideoFile file, Decoder decoder) {
    this.file = file;
    this.decoder = decoder;
    AVFrame first = decoder.frame();
    storedSize = new Size(first.width(), first.height());
    currentSize = storedSize;
    layout = new PixelLayout(first.format());
    tags = ColourTags.of(first, layout);
    interlaced = (first.flags() & AVFrame.AV_FRAME_FLAG_INTERLACED) != 0;
    bottomFieldFirst = interlaced && (first.flags() & AVFrame.AV_FRAME_FLAG_TOP_FIELD_FIRST) == 0;
    pixelAspect = decoder.demuxer().pixelAspect(first);
    statesRate = file.raw() == null ? decoder.statesRate() : file.raw().rate() != null;
    double start = stampedSeconds();
    startSeconds = Double.isNaN(start) ? 0 : start;
    reading =
        new Reading(
            taggedQuarterTurns(), decoder.demuxer().rate(), tags.colour(), isDeepFullRange());
  }

  public static VideoReader open(Path file) {
    return open(VideoFile.of(file));
  }

  public static VideoReader open(VideoFile file) {
    Decoder decoder = new Decoder(file);
    try {
      if (!decoder.next()) {
        throw new VideoException(
            file.path(), "no frame of it can be decoded; copy or export the clip again");
      }
      return new VideoReader(file, decoder);
    } catch (VideoException e) {
      decoder.close();
      throw e;
    }
  }

  /** Opens the clip once more, to be read from its start in the same way. */
  public VideoReader openAgain() {
    VideoReader again = open(file);
    again.reading = reading;
    again.mayChangeSize = mayChangeSize;
    return again;
  }

  /**
   * Fills in what this clip does not say from the other clip of a pair: the rate of a stream with
   * no timing, and the matrix and range by which RGB becomes luma. Neither may have been moved yet.
   */
  public void completeFrom(VideoReader other) {
    Colour colour = tags.colour();
    // Two clips of one depth are scaled alike, or a missing tag would set equal samples apart.
    boolean stretchesDepth =
        isDeepFullRange()
            && (other.isDeepFullRange()
                || other.layout.bits() != layout.bits()
                || !other.storesLuma());
    if (!storesLuma() && other.storesLuma()) {
      colour =
          other.tags.hasMatrixTag()
              ? other.tags.colour()
              : LumaReader.bestFit(stored(), other.stored(), other.tags.colour());
      stretchesDepth = layout.bits() > 8 && colour.fullRange();
    }
    reading =
        new Reading(
            reading.quarterTurns,
            statesRate ? reading.rate : other.reading.rate,
            colour,
            stretchesDepth);
  }

  /**
   * Reads a YUV clip that has no matrix tag with another clip's matrix. The guess from its size is
   * wrong for a small encode of an HD source, since scaling leaves the matrix as it was.
   */
  public void assumeMatrixOf(Colour other) {
    if (storesLuma() && !tags.hasMatrixTag()) {
      reading =
          new Reading(
              reading.quarterTurns,
              reading.rate,
              new Colour(other.matrix(), reading.colour.fullRange()),
              reading.stretchesDepth);
    }
  }

  private boolean isDeepFullRange() {
    return layout.bits() > 8 && storesLuma() && tags.taggedFullRange().orElse(false);
  }

  /**
   * Lets the size change midway, as an adaptive stream's does. {@link #luma} then has each frame's
   * own size.
   */
  public void allowChangesOfSize() {
    mayChangeSize = true;
  }

  /** Turns the stored pictures clockwise by so many quarters, whatever their tag asks for. */
  public void turn(int quarterTurns) {
    reading = new Reading(quarterTurns % 4, reading.rate, reading.colour, reading.stretchesDepth);
  }

  /** The number of clockwise quarter turns, from 0 to 3, that the rotation tag asks for. */
  public int taggedQuarterTurns() {
    return decoder.demuxer().quarterTurns();
  }

  public Reading reading() {
    return reading;
  }

  /** Whether the clip is YUV or grey, and not RGB. */
  public boolean storesLuma() {
    return layout.storesLuma();
  }

  public Path path() {
    return file.path();
  }

  public VideoFormat format() {
    return new VideoFormat(rotation().apply(storedSize), reading.rate, reading.colour);
  }

  public ColourTags tags() {
    return tags;
  }

  /**
   * Whether the rate is the clip's own. Pictures have none, nor have some raw files and bare
   * streams.
   */
  public boolean statesRate() {
    return statesRate;
  }

  /**
   * For a clip that is played alone and at its own rate: refuses pictures, which have none, and
   * says what is assumed for a stream that has none.
   */
  public Optional<String> requireStatedRate() {
    if (decoder.demuxer().pictures().isPresent()) {
      throw new VideoException(
          path(),
          "pictures have no frame rate; ",
          Input.FPS.give(30),
          ", or the rate that they have");
    }
    return statesRate
        ? Optional.empty()
        : Optional.of(
            path()
                + " does not say its frame rate, and is taken as "
                + reading.rate
                + " fps; --fps says otherwise");
  }

  /** FFmpeg's name for the stored layout, such as {@code yuv420p10le}. */
  public String pixelFormatName() {
    return layout.name();
  }

  /** Whether {@link #frame()} gives the stored samples unchanged. */
  public boolean isEightBit420() {
    return layout.isEightBit420();
  }

  /** A pixel's width over its height, in the upright picture. */
  public double pixelAspect() {
    return reading.quarterTurns % 2 == 0 ? pixelAspect : 1 / pixelAspect;
  }

  /** Moves to the next frame, or to the first on the first call. False at the end of the clip. */
  public boolean next() {
    if (frameNumber > 0 && !decoder.next()) {
      return false;
    }
    frameNumber++;
    AVFrame frame = decoder.frame();
    Size size = new Size(frame.width(), frame.height());
    if (frame.format() != layout.code()) {
      throw new VideoException(
          path(), "its pixel format changes at frame " + frameNumber + "; export it in one format");
    }
    if (!size.equals(currentSize)) {
      if (!mayChangeSize) {
        throw new VideoException(
            path(),
            "its size changes at frame "
                + frameNumber
                + "; export it in one size, or score it as the distorted clip with --match"
                + " distorted");
      }
      currentSize = size;
      closeScalers();
    }
    times.add(stampedSeconds(), reading.rate);
    watcher.accept(frameNumber);
    return true;
  }

  /**
   * Tells {@code onFrame} the number of each frame that is reached. If it throws, so does {@link
   * #next}.
   */
  public void watch(IntConsumer onFrame) {
    watcher = onFrame;
  }

  /**
   * About how many frames the header promises, or 0 if it does not say. This is good only for
   * showing progress.
   */
  public long expectedFrames() {
    return decoder.demuxer().expectedFrames();
  }

  /**
   * The decoded frame's timestamp. It is NaN for a clip with no timing, for which FFmpeg makes
   * stamps up.
   */
  private double stampedSeconds() {
    long stamp = decoder.frame().best_effort_timestamp();
    return !statesRate || stamp == avutil.AV_NOPTS_VALUE
        ? Double.NaN
        : (double) stamp * avutil.av_q2d(decoder.demuxer().stream().time_base());
  }

  /** The first frame's timestamp, or 0 if it has none. */
  public double startSeconds() {
    return startSeconds;
  }

  /** When the current frame is shown, from the first. */
  public double seconds() {
    return times.sinceFirst();
  }

  /** By the first frame's tags, as is {@link #isBottomFieldFirst}. */
  public boolean isInterlaced() {
    return interlaced;
  }

  public boolean isBottomFieldFirst() {
    return bottomFieldFirst;
  }

  /** The current frame as the decoder gave it, or the first frame before any is current. */
  AVFrame stored() {
    return decoder.frame();
  }

  Rotation rotation() {
    return new Rotation(reading.quarterTurns);
  }

  /** The current frame's number, from 1; after the end, the number of frames. */
  public int frameNumber() {
    return frameNumber;
  }

  /** Decodes to the end and returns the number of frames. */
  public int countFrames() {
    while (next()) {
      // Only the count is wanted.
    }
    return frameNumber;
  }

  /**
   * Refuses a variable rate among the frames read from {@code firstFrame} on, and warns of a rare
   * gap.
   */
  public Optional<String> requireSteadyRate(int firstFrame) {
    return times.requireSteady(path(), reading.rate, firstFrame);
  }

  /**
   * The current frame's luma at its stored depth. RGB is converted by the {@link #format}'s colour.
   */
  public Luma luma() {
    if (lumaReader == null) {
      lumaReader = new LumaReader(stored(), reading.colour, reading.stretchesDepth);
    }
    return rotation().apply(lumaReader.read(stored()));
  }

  /** The current frame as 8-bit 4:2:0. */
  public Frame frame() {
    return frame(format().size());
  }

  /** The current frame as 8-bit 4:2:0, scaled to {@code size}. */
  public Frame frame(Size size) {
    Frame frame = Frame.allocate(rotation().apply(size));
    Planes.read(
        isEightBit420() && frame.size().equals(currentSize)
            ? stored()
            : scalerTo(frame.size()).scale(stored()),
        frame);
    return rotation().apply(frame);
  }

  private Scaler scalerTo(Size size) {
    if (scaler == null || !scaler.size().equals(size)) {
      closeScaler();
      scaler = new Scaler(stored(), size, reading.colour, avutil.AV_PIX_FMT_YUV420P);
    }
    return scaler;
  }

  /** The QP of each macroblock of the current frame; empty unless the clip is H.264. */
  public int[] macroblockQps() {
    return MacroblockQps.of(stored());
  }

  /** A sentence on any damage met so far, naming the file. */
  public Optional<String> damage() {
    return decoder.damage().map(problem -> path() + " " + problem);
  }

  private void closeScaler() {
    if (scaler != null) {
      scaler.close();
      scaler = null;
    }
  }

  private void closeScalers() {
    closeScaler();
    if (lumaReader != null) {
      lumaReader.close();
      lumaReader = null;
    }
  }

  @Override
  public void close() {
    closeScalers();
    decoder.close();
  }
}
