package flickerlab.stimuligen.scenes;

import static flickerlab.stimuligen.scenes.Noise.ease;
import static flickerlab.stimuligen.scenes.Noise.fractal;

/** The round objects of the built-in scenes: a pattern on a worn, shaded sphere. */
enum Ball {
  FOOTBALL(52, "the football") {
    @Override
    Paint pattern(double longitude, double latitude) {
      Noise.Cell panel = Noise.cell(2.1 * longitude + 7, 2.1 * latitude + 3, 50);
      return Paint.of(panel.shade() < 0.33 ? 0x23262e : 0xeeece4)
          .lit(0.5 + 0.5 * ease(panel.edge() / 0.09));
    }
  },
  LANTERN(58, "the lantern") {
    @Override
    Paint pattern(double longitude, double latitude) {
      Paint paper =
          Paint.of(0xf3c55a)
              .mix(
                  Paint.of(0xb5261b),
                  ease(0.3 + 7 * fractal(60 * longitude, 60 * latitude, 22, 51)));
      return paper
          .lit(1.05 + 0.13 * Math.cos(38 * latitude))
          .mix(Paint.of(0x2a1c14), ease((Math.abs(latitude) - 1.02) / 0.04));
    }
  },
  BALLOON(54, "the balloon") {
    @Override
    Paint pattern(double longitude, double latitude) {
      int[] cloth = {0xd8352a, 0xf2b632, 0xf1ece0, 0x2659a8};
      double gore = 3.4 * longitude + 20;
      int band = (int) (3.2 * latitude + 20 + 0.8 * Math.abs(gore % 1 - 0.5));
      return Paint.of(cloth[((int) gore + band) % cloth.length])
          .lit(0.72 + 0.3 * Math.sqrt(Math.sin(Math.PI * (gore % 1))));
    }
  },
  BEACH_BALL(50, "the beach ball") {
    @Override
    Paint pattern(double longitude, double latitude) {
      int[] plastic = {0xe0362c, 0xf4f1ea, 0x1f6fc0, 0xf4f1ea, 0xf3c520, 0xf4f1ea};
      double turn = Math.atan2(latitude + 0.35, longitude + 0.2) / (2 * Math.PI) + 1;
      boolean cap = Math.hypot(latitude + 0.35, longitude + 0.2) < 0.17;
      return Paint.of(plastic[cap ? 1 : (int) (6 * turn) % plastic.length]);
    }
  },
  BUOY(46, "the buoy") {
    @Override
    Paint pattern(double longitude, double latitude) {
      Paint coat = Paint.of(Math.abs(latitude) < 0.25 ? 0xeeeae0 : 0xe8621c);
      return coat.mix(
          Paint.of(0x5a3420), ease(5 * fractal(50 * longitude, 50 * latitude, 16, 52) - 0.9));
    }
  };

  final int radius;

  /** What subjects are told to follow. */
  final String target;

  Ball(int radius, String target) {
    this.target = target;
    this.radius = radius;
  }

  abstract Paint pattern(double longitude, double latitude);

  /** The colour at an offset in pixels from the centre, lit from the upper left. */
  Paint at(double dx, double dy) {
    double reach = Math.max(radius, Math.hypot(dx, dy) + 1e-6);
    double x = dx / reach;
    double y = dy / reach;
    double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
    double facing = Math.max(0, -0.4 * x - 0.5 * y + 0.77 * z);
    double wear = 1 + 0.24 * fractal(dx, dy, 9, 53 + radius);
    return pattern(Math.atan2(x, z), Math.asin(y))
        .lit((0.42 + 0.6 * facing) * wear)
        .mix(Paint.of(0xffffff), 0.3 * Math.pow(facing, 40));
  }
}
