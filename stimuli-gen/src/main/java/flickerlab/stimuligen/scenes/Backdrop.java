package flickerlab.stimuligen.scenes;

import static flickerlab.stimuligen.scenes.Noise.ease;
import static flickerlab.stimuligen.scenes.Noise.fractal;

import flickerlab.video.Size;
import java.util.Arrays;

/** The still backgrounds of the built-in scenes, drawn for a picture of 640×360. */
enum Backdrop {
  LAWN {
    @Override
    Paint at(double x, double y) {
      double blades =
          Noise.smooth(x / 1.6 + y / 9, y / 6, 1) + Noise.smooth(x / 1.8 - y / 7, y / 5, 2);
      double mown = Math.tanh(4 * Math.sin((x + 0.25 * y) / 38));
      Paint grass = Paint.of(0x3f7029).mix(Paint.of(0x8a9444), 0.35 + 0.6 * fractal(x, y, 140, 3));
      double chalk = ease((6 - Math.abs(Math.hypot(x - 720, y - 180) - 210) + 3 * blades) / 5);
      return grass
          .mix(Paint.of(0xe6e8dc), 0.8 * chalk)
          .lit(1 + 0.07 * mown + 0.17 * blades + 0.15 * fractal(x, y, 12, 4));
    }
  },
  BRICK_WALL {
    @Override
    Paint at(double x, double y) {
      int course = (int) Math.floor(y / 27);
      double along = x / 78 + 0.5 * (course % 2);
      int brick = (int) Math.floor(along);
      double down = y - 27 * course;
      double inside = Math.min(78 * (along - brick), down) + 1.8 * fractal(x, y, 9, 5);
      Paint clay =
          Paint.of(0x7c3a2a)
              .mix(Paint.of(0xb8744e), Noise.at(brick, course, 6) + 0.4 * fractal(x, y, 30, 7));
      Paint mortar = Paint.of(0xa9a08f).lit(0.65 + 0.3 * ease(down / 4));
      Paint wall = mortar.mix(clay, ease((inside - 3) / 2));
      double moss = ease((y - 250 + 190 * fractal(x, y, 90, 8)) / 150);
      return wall.mix(Paint.of(0x46532c), 0.75 * moss)
          .lit(0.95 + 0.22 * fractal(x, y, 5, 9) + 0.18 * fractal(x, y, 220, 10));
    }
  },
  HILLS {
    @Override
    Paint at(double x, double y) {
      Paint haze = Paint.of(0xc5d6e4);
      Paint view =
          Paint.of(0x4f86c4)
              .mix(haze, y / 260)
              .mix(Paint.of(0xf4f4f2), ease(0.25 + 1.5 * fractal(x / 2.5, y, 70, 11)));
      for (int ridge = 0; ridge < 4; ridge++) {
        double crest = 145 + 48 * ridge + (62 - 9 * ridge) * fractal(x, 0, 260, 20 * ridge);
        if (y > crest - 1) {
          double woods = ease(0.5 + 3 * fractal(x, 2.2 * y, 70, 12 + ridge));
          Paint land =
              Paint.of(0x8b9448)
                  .mix(Paint.of(0x2c4a26), woods)
                  .lit(1 + (0.2 + 0.4 * woods) * fractal(x, 1.4 * y, 4 + 2 * ridge, 17));
          view = view.mix(land.mix(haze, 0.6 - 0.2 * ridge), y - crest + 1);
        }
      }
      return view;
    }
  },
  PEBBLES {
    @Override
    Paint at(double x, double y) {
      Paint sand =
          Paint.of(0xc2ab84)
              .lit(1 + 0.16 * fractal(x, y, 4, 30) + 0.12 * fractal(x, 3 * y, 90, 31));
      Noise.Cell stone = Noise.cell((x + 5 * Noise.smooth(x / 23, y / 23, 32)) / 27, y / 21, 33);
      double bank = 0.45 + fractal(x, y, 260, 36);
      double height =
          Math.min(2.2 * stone.edge(), 0.62 - Math.hypot(stone.dx(), stone.dy()))
              + 0.55 * Math.min(0, bank - stone.shade());
      Paint rock =
          Paint.of(0x5d6068)
              .mix(Paint.of(0xcdbfae), stone.shade() * 7 % 1)
              .lit(
                  0.85
                      + 0.5 * height
                      - 0.4 * (stone.dx() + stone.dy())
                      + 0.16 * fractal(x, y, 5, 37));
      return sand.lit(1 - 0.45 * ease((height + 0.08) / 0.2))
          .mix(rock, ease((height - 0.1) / 0.07));
    }
  },
  WATER {
    @Override
    Paint at(double x, double y) {
      double swell = fractal(x / 2.5, y, 36, 40);
      Noise.Cell ripple =
          Noise.cell(x / 46 + 0.5 * swell, y / 26 + 0.5 * fractal(x, y, 50, 41), 42);
      return Paint.of(0x15607c)
          .mix(Paint.of(0x4aa3ad), 0.45 + 0.8 * swell)
          .mix(Paint.of(0xd5f0ee), 0.45 * Math.exp(-9 * ripple.edge()))
          .lit(1 + 0.1 * fractal(x / 2, y, 5, 45));
    }
  };

  abstract Paint at(double x, double y);

  /**
   * The pixels of a picture of any size, which is enlarged by {@code scale} and starts {@code
   * shift} further right.
   */
  int[] pixels(Size size, double scale, double shift) {
    double top = (size.height() / scale - SceneRequest.DESIGN_SIZE.height()) / 2;
    int[] pixels = new int[size.pixels()];
    Arrays.parallelSetAll(
        pixels,
        i ->
            at(i % size.width() / scale + shift, Math.floorDiv(i, size.width()) / scale - top)
                .packed());
    return pixels;
  }
}
