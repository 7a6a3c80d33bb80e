package flickerlab.video;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVInputFormat;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVRational;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.PointerPointer;

/** Opens a local file and hands out the packets of its video stream. */
final class Demuxer implements AutoCloseable {
  /**
   * Only these formats are opened. Playlists and the like are left out, because they could make
   * FFmpeg open further files.
   */
  private static final String FORMATS =
      "mov,matroska,avi,yuv4mpegpipe,rawvideo,h264,hevc,vvc,mpegts,mpeg,mpegvideo,m4v,ivf,obu,flv,asf,mxf,ogg,nut,dv,gif";

  private final AVFormatContext context = new AVFormatContext(null);
  private final AVStream stream;
  private final Optional<PictureSequence> pictures;
  private long endOfLastPacket;
  private int picturesRead;

  Demuxer(VideoFile file) {
    pictures = PictureSequence.at(file.path());
    VideoFile opened = pictures.map(sequence -> VideoFile.of(sequence.files().get(0))).orElse(file);
    opened.requireReadable();
    Ffmpeg.load();
    Map<String, String> settings =
        new HashMap<>(Map.of("protocol_whitelist", "file", "format_whitelist", FORMATS));
    RawFormat raw = opened.raw();
    if (raw != null) {
      settings.putAll(raw.demuxerOptions(file.path()));
    }
    AVInputFormat format = raw == null ? null : avformat.av_find_input_format("rawvideo");
    if (pictures.isPresent()) {
      // FFmpeg opens only the first picture, to learn its codec. The others are handed to it as
      // packets.
      settings.putAll(Map.of("format_whitelist", "image2", "pattern_type", "none"));
      format = avformat.av_find_input_format("image2");
    }
    AVDictionary options = Ffmpeg.options(settings);
    int status;
    try (BytePointer url = Ffmpeg.url(opened.path())) {
      status = avformat.avformat_open_input(context, url, format, options);
    }
    avutil.av_dict_free(options);
    if (status < 0) {
      throw new VideoException(
          file.path(),
          "is not a readable video, or its header is damaged or claims an impossible size; give an"
              + " MP4, MKV, MOV, AVI or Y4M file");
    }
    try {
      stream = videoStream(opened.path());
    } catch (VideoException e) {
      close();
      throw e;
    }
  }

  private AVStream videoStream(Path file) {
    // Probing decodes frames, so a header's claim is checked before it as well as after.
    for (int i = 0; i < context.nb_streams(); i++) {
      if (context.streams(i).codecpar().width() > 0) {
        requireSupportedSize(file, context.streams(i).codecpar());
      }
    }
    avformat.avformat_find_stream_info(context, (PointerPointer<?>) null);
    int index =
        avformat.av_find_best_stream(
            context, avutil.AVMEDIA_TYPE_VIDEO, -1, -1, (PointerPointer<?>) null, 0);
    if (index < 0) {
      throw new VideoException(file, "holds no video stream; give a video file");
    }
    if (pictures.isPresent() && context.streams(index).codecpar().width() == 0) {
      throw pictures.get().damaged(0);
    }
    requireSupportedSize(file, context.streams(index).codecpar());
    return context.streams(index);
  }

  private static void requireSupportedSize(Path file, AVCodecParameters claim) {
    if (!Size.isSupported(claim.width(), claim.height())) {
      throw new VideoException(
          file,
          "claims frames of "
              + claim.width()
              + "x"
              + claim.height()
              + "; it is damaged, or past the limit of 8192x8192 pixels");
    }
  }

  AVStream stream() {
    return stream;
  }

  Optional<PictureSequence> pictures() {
    return pictures;
  }

  /** Whether the file is a bare stream of frames, with no container to stamp their times. */
  boolean isBareStream() {
    return (context.iformat().flags() & avformat.AVFMT_NOTIMESTAMPS) != 0;
  }

  FrameRate rate() {
    AVRational rate = avformat.av_guess_frame_rate(context, stream, null);
    // FFmpeg's guess is a rate on which all the stamps fall, so uneven stamps can give a multiple
    // of the true one.
    if (!isBareStream()
        && stream.avg_frame_rate().num() > 0
        && avutil.av_q2d(rate) > 1.9 * avutil.av_q2d(stream.avg_frame_rate())) {
      rate = stream.avg_frame_rate();
    }
    return rate.num() > 0 && rate.den() > 0
        ? new FrameRate(rate.num(), rate.den())
        : FrameRate.of(25);
  }

  /**
   * The number of frames that the header claims, or 0. In IVF that field may hold a duration
   * instead.
   */
  long claimedFrames() {
    return pictures.isPresent() || isFormat("ivf") ? 0 : stream.nb_frames();
  }

  /** A stored pixel's width over its height, which either the container or the codec may give. */
  double pixelAspect(AVFrame frame) {
    AVRational aspect = avformat.av_guess_sample_aspect_ratio(context, stream, frame);
    return aspect.num() > 0 && aspect.den() > 0 ? avutil.av_q2d(aspect) : 1;
  }

  private boolean isFormat(String name) {
    return context.iformat().name().getString().equals(name);
  }

  /** The number of clockwise quarter turns, from 0 to 3, that the rotation tag asks for. */
  int quarterTurns() {
    AVCodecParameters parameters = stream.codecpar();
    AVPacketSideData matrix =
        avcodec.av_packet_side_data_get(
            parameters.coded_side_data(),
            parameters.nb_coded_side_data(),
            avcodec.AV_PKT_DATA_DISPLAYMATRIX);
    if (matrix == null || matrix.isNull()) {
      return 0;
    }
    return Math.floorMod(
        Math.round(-avutil.av_display_rotation_get(new IntPointer(matrix.data())) / 90), 4);
  }

  /** Reads the next video packet and returns FFmpeg's status, which is negative at the end. */
  int read(AVPacket packet) {
    if (pictures.isPresent()) {
      avcodec.av_packet_unref(packet);
      return pictures.get().read(picturesRead++, packet);
    }
    while (true) {
      avcodec.av_packet_unref(packet);
      int status = avformat.av_read_frame(context, packet);
      if (status < 0 || packet.stream_index() == stream.index()) {
        endOfLastPacket = status < 0 ? endOfLastPacket : packet.pos() + packet.size();
        return status;
      }
    }
  }

  /**
   * Whether a Y4M file ends in an incomplete frame, which FFmpeg drops without a word. The answer
   * is valid only once the last packet has been read.
   */
  boolean endsInPartOfAFrame() {
    return isFormat("yuv4mpegpipe") && avformat.avio_size(context.pb()) > endOfLastPacket;
  }

  @Override
  public void close() {
    avformat.avformat_close_input(context);
  }

  /**
   * The header's count of frames or, failing that, one from its duration; 0 if there is neither.
   */
  long expectedFrames() {
    if (pictures.isPresent()) {
      return pictures.get().files().size();
    }
    return claimedFrames() > 0
        ? claimedFrames()
        : Math.round(
            Math.max(0, (double) context.duration()) / avutil.AV_TIME_BASE * rate().perSecond());
  }
}
