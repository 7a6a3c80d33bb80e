package flickerlab.video;

import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.PointerPointer;

/** Decodes a file's frames in order, counting them and noting damage. */
final class Decoder implements AutoCloseable {
  private final Demuxer demuxer;
  private final AVCodecContext context;
  private final AVPacket packet;
  private final AVFrame frame;
  private int decoded;
  private int packets;
  private int faults;
  private boolean draining;

  Decoder(VideoFile file) {
    demuxer = new Demuxer(file);
    AVCodecParameters parameters = demuxer.stream().codecpar();
    AVCodec codec = avcodec.avcodec_find_decoder(parameters.codec_id());
    context = avcodec.avcodec_alloc_context3(codec);
    packet = avcodec.av_packet_alloc();
    frame = avutil.av_frame_alloc();
    avcodec.avcodec_parameters_to_context(context, parameters);
    if (demuxer.isBareStream()) {
      // The demuxer's rate is then a default. It is cleared, so that any rate here is the stream's
      // own.
      context.framerate(avutil.av_make_q(0, 1));
    }
    // With a single thread, the decoder conceals damage in the same way on every machine.
    context
        .thread_count(1)
        .max_pixels(Size.MAX_PIXELS)
        .export_side_data(avcodec.AV_CODEC_EXPORT_DATA_VIDEO_ENC_PARAMS);
    if (codec == null || avcodec.avcodec_open2(context, codec, (PointerPointer<?>) null) < 0) {
      close();
      throw new VideoException(
          file.path(), "its codec cannot be decoded; convert the clip to Y4M or FFV1");
    }
  }

  Demuxer demuxer() {
    return demuxer;
  }

  /** Whether the file says how fast it plays. The answer is valid once a frame has been decoded. */
  boolean statesRate() {
    return demuxer.pictures().isEmpty()
        && (!demuxer.isBareStream() || context.framerate().num() > 0);
  }

  /** The current frame; {@link #next} overwrites it. */
  AVFrame frame() {
    return frame;
  }

  boolean next() {
    int logged = Ffmpeg.errorsLogged();
    boolean found = decodeNext();
    faults += Ffmpeg.errorsLogged() > logged ? 1 : 0;
    return found;
  }

  private boolean decodeNext() {
    while (true) {
      int status = avcodec.avcodec_receive_frame(context, frame);
      if (status >= 0) {
        decoded++;
        if (frame.decode_error_flags() != 0
            || (frame.flags() & AVFrame.AV_FRAME_FLAG_CORRUPT) != 0) {
          faults++;
        }
        return true;
      }
      if (status != avutil.AVERROR_EOF && status != avutil.AVERROR_EAGAIN()) {
        faults++;
      }
      if (draining) {
        return false;
      }
      feed();
    }
  }

  private void feed() {
    int status = demuxer.read(packet);
    draining = status < 0;
    if (draining) {
      faults += status == avutil.AVERROR_EOF ? 0 : 1;
      avcodec.avcodec_send_packet(context, null);
      return;
    }
    packets++;
    if (avcodec.avcodec_send_packet(context, packet) < 0
        || (packet.flags() & avcodec.AV_PKT_FLAG_CORRUPT) != 0) {
      faults++;
      // Leaving a picture out would put every later frame out of step.
      demuxer
          .pictures()
          .ifPresent(
              pictures -> {
                throw pictures.damaged(packets - 1);
              });
    }
  }

  /** Describes any damage in the part of the file that has been decoded so far. */
  Optional<String> damage() {
    long claimed = demuxer.claimedFrames();
    if (draining && claimed > decoded && (faults > 0 || claimed > packets)) {
      return Optional.of(
          "is damaged or cut short: its header claims "
              + claimed
              + " frames and "
              + decoded
              + " decode");
    }
    if (draining && demuxer.endsInPartOfAFrame()) {
      return Optional.of("is damaged or cut short: part of a frame follows frame " + decoded);
    }
    return faults == 0
        ? demuxer.pictures().flatMap(PictureSequence::gap)
        : Optional.of("is damaged, and the decoder concealed what it could");
  }

  @Override
  public void close() {
    avutil.av_frame_free(frame);
    avcodec.av_packet_free(packet);
    avcodec.avcodec_free_context(context);
    demuxer.close();
  }
}
