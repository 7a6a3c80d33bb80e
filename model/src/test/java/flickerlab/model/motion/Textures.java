package flickerlab.model.motion;

import flickerlab.video.Luma;
import flickerlab.video.Size;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;

/**
 * Scenes of known motion. A texture is a sum of sines, so it can be moved by any fraction of a
 * pixel.
 */
final class Textures {
  private Textures() {}

  /** A texture with a 1/f spectrum; {@code finest} is its highest frequency in radians a pixel. */
  static DoubleBinaryOperator texture(long seed, double level, double contrast, double finest) {
    Random random = new Random(seed);
    double[][] waves = new double[24][];
    for (int k = 0; k < waves.length; k++) {
      double frequency = finest * Math.pow(0.06, random.nextDouble());
      double angle = 2 * Math.PI * random.nextDouble();
      waves[k] =
          new double[] {
            frequency * Math.cos(angle), frequency * Math.sin(angle), 7 * random.nextDouble()
          };
    }
    return (x, y) -> {
      double sum = 0;
      for (double[] wave : waves) {
        sum += Math.sin(wave[0] * x + wave[1] * y + wave[2]);
      }
      return level + contrast * sum / Math.sqrt(waves.length / 2.0);
    };
  }

  static Luma draw(Size size, DoubleBinaryOperator picture) {
    byte[] samples = new byte[size.pixels()];
    for (int y = 0, i = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++, i++) {
        samples[i] = (byte) Math.max(0, Math.min(255, Math.round(picture.applyAsDouble(x, y))));
      }
    }
    return new Luma.EightBit(size, samples);
  }
}
