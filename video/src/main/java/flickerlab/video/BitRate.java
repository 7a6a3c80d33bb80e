package flickerlab.video;

import java.util.OptionalDouble;
import org.bytedeco.ffmpeg.avcodec.AVCodecDescriptor;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.global.avcodec;

/**
 * Measures a clip's bit rate from its video packets, since a header may leave it out or add sound.
 */
public final class BitRate {
  private BitRate() {}

  /**
   * The mean over the whole clip in kbit/s, when it plays at {@code rate}. It is empty for pictures
   * and for a codec that is only lossless, since such a file is some encoder's decoded output.
   */
  public static OptionalDouble kbps(VideoFile file, FrameRate rate) {
    try (Demuxer demuxer = new Demuxer(file)) {
      AVCodecDescriptor codec =
          avcodec.avcodec_descriptor_get(demuxer.stream().codecpar().codec_id());
      if (demuxer.pictures().isPresent()
          || codec == null
          || (codec.props() & avcodec.AV_CODEC_PROP_LOSSY) == 0) {
        return OptionalDouble.empty();
      }
      long bytes = 0;
      int frames = 0;
      AVPacket packet = avcodec.av_packet_alloc();
      try {
        while (demuxer.read(packet) >= 0) {
          bytes += packet.size();
          frames++;
        }
      } finally {
        avcodec.av_packet_free(packet);
      }
      return frames == 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(8e-3 * bytes * rate.perSecond() / frames);
    }
  }
}
