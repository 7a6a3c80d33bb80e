package flickerlab.video;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;

/**
 * Scales luma planes bicubically at their own bit depth, filtering them when it shrinks them. Every
 * plane must have the size and depth of the sample given to the constructor.
 */
final class LumaScaler implements AutoCloseable {
  private final Size from;
  private final Size to;
  private final SwsContext context;
  private final AVFrame input;
  private final AVFrame output;

  LumaScaler(Luma sample, Size to) {
    from = sample.size();
    this.to = to;
    int format = sample.bits() > 8 ? avutil.AV_PIX_FMT_GRAY16LE : avutil.AV_PIX_FMT_GRAY8;
    context =
        swscale.sws_getContext(
            from.width(),
            from.height(),
            format,
            to.width(),
            to.height(),
            format,
            Scaler.FLAGS,
            null,
            null,
            (DoublePointer) null);
    if (context == null) {
      throw new VideoException("frames of " + from + " cannot be scaled to " + to);
    }
    input = Planes.allocate(from, format);
    output = Planes.allocate(to, format);
  }

  boolean takes(Luma luma) {
    return luma.size().equals(from);
  }

  Luma scale(Luma luma) {
    if (luma instanceof Luma.EightBit shallow) {
      Planes.write(shallow.samples(), from, input, 0);
      return new Luma.EightBit(to, scaled(1));
    }
    // The samples fill all sixteen bits, so that the scaler's own limits keep them in range.
    int spare = 16 - luma.bits();
    ByteBuffer bytes = ByteBuffer.allocate(2 * from.pixels()).order(ByteOrder.LITTLE_ENDIAN);
    for (char sample : ((Luma.Deep) luma).samples()) {
      bytes.putChar((char) (sample << spare));
    }
    Planes.write(bytes.array(), 2 * from.width(), from.height(), input, 0);
    ByteBuffer result = ByteBuffer.wrap(scaled(2)).order(ByteOrder.LITTLE_ENDIAN);
    char[] samples = new char[to.pixels()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (char) (Math.min(0xffff, result.getChar() + (1 << spare >> 1)) >> spare);
    }
    return ((Luma.Deep) luma).with(to, samples);
  }

  private byte[] scaled(int bytesPerSample) {
    swscale.sws_scale(
        context,
        input.data(),
        input.linesize(),
        0,
        from.height(),
        output.data(),
        output.linesize());
    byte[] bytes = new byte[bytesPerSample * to.pixels()];
    Planes.read(output, 0, bytesPerSample * to.width(), to.height(), bytes);
    return bytes;
  }

  @Override
  public void close() {
    swscale.sws_freeContext(context);
    avutil.av_frame_free(input);
    avutil.av_frame_free(output);
  }
}
