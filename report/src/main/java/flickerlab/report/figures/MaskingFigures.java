package flickerlab.report.figures;

import static java.util.Objects.requireNonNull;

import flickerlab.report.figures.SourceResults.Moment;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** The figures that show what the model sees in the video: the paper's figures 8 and 9. */
public final class MaskingFigures {
  private MaskingFigures() {}

  static double topSpeed(List<SourceResults> sources) {
    return sources.stream()
        .flatMapToDouble(source -> Arrays.stream(source.speed()))
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  public static Figure activation(List<SourceResults> sources) {
    double top =
        Math.max(
            topSpeed(sources),
            sources.stream()
                .mapToDouble(SourceResults::threshold)
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    List<FigurePanel> panels = new ArrayList<>();
    for (SourceResults source : sources) {
      int frames = source.speed().length;
      double[] percent = Arrays.stream(source.activation()).map(level -> level / 100).toArray();
      panels.add(
          Plot.byFrame(source.name(), "Activation T / 100", frames)
              .fromZero()
              .line(percent, Palette.series(2), Plot.SOLID)
              .speed(source.speed(), top));
      panels.add(
          Plot.byFrame(source.name(), "Relative activation R", frames)
              .yRange(0, 1.05)
              .line(source.relativeActivation(), Palette.series(0), Plot.SOLID)
              .speed(source.speed(), top)
              .level(source.threshold()));
    }
    return new Figure(
            "figure-8",
            "Target-related activation under backward masking",
            Figure.asInPaper(8)
                + "Left: the activation T that the object leaves when the next frames mask it."
                + " Right: T over its value with the object held still, which drives the"
                + " prediction. Both are unsmoothed.")
        .key(
            new Legend().add("T / 100", Palette.series(2), Plot.SOLID).addSpeed(),
            new Legend()
                .add("R", Palette.series(0), Plot.SOLID)
                .addSpeed()
                .add("speed threshold", Plot.THRESHOLD, Plot.DASHED))
        .grid(210, 2, panels);
  }

  public static Figure targetAndMask(SourceResults source, SourceResults.Masking masking) {
    int poorest = masking.targetEnergy().lastKey();
    Figure figure =
        new Figure(
            "figure-9-" + source.stem(),
            "The target and its mask: " + source.name(),
            Figure.asInPaper(9)
                + "The object at three speeds. The target is the flicker: the difference between"
                + " the QP "
                + poorest
                + " encode and the good one. The mask is the motion: the difference from the next"
                + " frame. Both are shown inside the object's region, inverted and ten times"
                + " enlarged in contrast. Below is the RMS of each on the object.");
    figure.row(
        215,
        masking.moments().stream()
            .map(
                moment ->
                    picture(
                        String.format(
                            Locale.ROOT,
                            "Frame %d, %.1f px/frame",
                            moment.frame(),
                            source.speed()[moment.frame() - 1]),
                        moment.picture()))
            .toList());
    figure.row(
        185,
        masking.moments().stream()
            .flatMap(
                moment ->
                    Stream.of(picture("target", moment.target()), picture("mask", moment.mask())))
            .toList());
    int frames = source.speed().length;
    Plot targets = Plot.byFrame("Target (flicker)", "RMS luma difference", frames).fromZero();
    Legend key = new Legend();
    List<Integer> qps =
        masking.targetEnergy().keySet().stream().sorted(Comparator.reverseOrder()).toList();
    for (int qp : qps) {
      targets.line(
          requireNonNull(masking.targetEnergy().get(qp)),
          Palette.series(qps.indexOf(qp)),
          Plot.SOLID);
      key.add("QP " + qp, Palette.series(qps.indexOf(qp)), Plot.SOLID);
    }
    Plot masks =
        Plot.byFrame("Mask (motion)", "RMS luma difference", frames)
            .fromZero()
            .line(masking.maskEnergy(), Palette.series(3), Plot.SOLID)
            .speed(source.speed(), topSpeed(List.of(source)));
    for (Moment moment : masking.moments()) {
      targets.mark(moment.frame());
      masks.mark(moment.frame());
    }
    return figure
        .key(
            key.add("frames above", Plot.THRESHOLD, Plot.DASHED),
            new Legend().add("frame difference", Palette.series(3), Plot.SOLID).addSpeed())
        .row(220, List.of(targets, masks));
  }

  private static FigurePanel picture(String title, byte[] png) {
    try {
      return new Picture(title, ImageIO.read(new ByteArrayInputStream(png)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
