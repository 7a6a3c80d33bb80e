package flickerlab.model.movie;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * MOVIE's three scales of separable spatio-temporal Gabor filters (Seshadrinathan and Bovik 2010,
 * equation 1), and its low-pass band. For a bandwidth of β octaves, the filters of scale s have
 * centre frequencies at a radius {@code ρ = 0.7π / 2^(βs)} and an envelope of {@code σ = (2^β + 1)
 * / ((2^β − 1) ρ)}. The low-pass band is a Gaussian whose σ is {@code 1 / (ρ − 1/σ)} of the
 * coarsest scale.
 */
final class GaborBank {
  static final int SCALES = 3;

  /** The radius of the longest kernel. */
  static final int REACH = 16;

  /** The number of frames that one scored frame needs. */
  static final int FRAMES = 2 * REACH + 1;

  /** A filter's centre frequency on one axis, with its kernel and that kernel's derivative. */
  record Axis(float frequency, Taps value, Taps slope) {
    static Axis of(double sigma, double frequency) {
      return new Axis(
          (float) frequency, Taps.gabor(sigma, frequency), Taps.slope(sigma, frequency));
    }
  }

  /** A unit vector in frequency space. */
  record Direction(int ring, double row, double column, double time) {}

  /**
   * One Gabor filter, as its kernels on the three axes.
   *
   * @param tolerance the squared distance from the centre frequency within which a response still
   *     gives flow
   */
  record Filter(int direction, int ring, Axis row, Axis column, Axis time, float tolerance) {
    Between between() {
      return Between.of(row.frequency(), column.frequency());
    }
  }

  /**
   * The filters of one scale.
   *
   * @param filters its filters in the order of their directions
   * @param groups its filters, each alone or with its mirror image, which differs only in the sign
   *     of its column frequency and so shares nearly all of its work
   * @param betweenRows the batches of those groups that the lattice also needs on its odd rows
   * @param rings the temporal axis that each ring's filters share
   */
  record Scale(
      List<Filter> filters,
      List<List<Filter>> groups,
      List<Batch> batches,
      List<Batch> betweenRows,
      List<Axis> rings,
      Taps envelope) {
    List<List<Filter>> groupsOf(int ring) {
      return groups.stream().filter(group -> group.get(0).ring() == ring).toList();
    }
  }

  /**
   * Up to four groups of one ring, whose kernels go down the columns together.
   *
   * @param opposites for as many of the first groups as have one, the group with the opposite row
   *     frequency, which shares that pass
   */
  record Batch(
      int ring, List<List<Filter>> groups, List<List<Filter>> opposites, FourTaps rowTaps) {
    /** The groups, and then the opposites. */
    List<Filter> group(int index) {
      return index < groups.size() ? groups.get(index) : opposites.get(index - groups.size());
    }

    int size() {
      return groups.size() + opposites.size();
    }
  }

  final List<Direction> directions = new ArrayList<>();
  final List<Scale> scales = new ArrayList<>();
  final Taps lowPass;

  GaborBank(Variant variant) {
    for (int ring = 0; ring < variant.rings().size(); ring++) {
      Variant.Ring layout = variant.rings().get(ring);
      double elevation = Math.toRadians(layout.elevation());
      for (int i = 0; i < layout.count(); i++) {
        double azimuth = Math.toRadians(i * layout.step());
        directions.add(
            new Direction(
                ring,
                Math.cos(elevation) * Math.cos(azimuth),
                Math.cos(elevation) * Math.sin(azimuth),
                Math.sin(elevation)));
      }
    }
    double ratio = Math.pow(2, variant.octaves());
    double innerEdge = 0;
    for (int scale = 0; scale < SCALES; scale++) {
      double radius = 0.7 * Math.PI / Math.pow(ratio, scale);
      double sigma = (ratio + 1) / ((ratio - 1) * radius);
      List<Axis> rings =
          variant.rings().stream()
              .map(ring -> Axis.of(sigma, radius * Math.sin(Math.toRadians(ring.elevation()))))
              .toList();
      Map<List<Long>, List<Filter>> groups = new LinkedHashMap<>();
      for (int k = 0; k < directions.size(); k++) {
        Direction d = directions.get(k);
        // With no temporal frequency the opposite direction gives the conjugate response, which
        // serves as well.
        double signed = d.time == 0 && d.row < 0 ? -radius : radius;
        groups
            .computeIfAbsent(
                List.of((long) d.ring, Math.round(1e9 * signed * d.row)), key -> new ArrayList<>())
            .add(
                new Filter(
                    k,
                    d.ring,
                    Axis.of(sigma, signed * d.row),
                    Axis.of(sigma, signed * d.column),
                    rings.get(d.ring),
                    (float) Math.pow(1.25 / sigma, 2)));
      }
      List<List<Filter>> ordered = List.copyOf(groups.values());
      scales.add(
          new Scale(
              ordered.stream()
                  .flatMap(List::stream)
                  .sorted(Comparator.comparingInt(Filter::direction))
                  .toList(),
              ordered,
              batches(ordered),
              batches(
                  ordered.stream()
                      .filter(group -> group.get(0).between() == Between.ROWS)
                      .toList()),
              rings,
              Taps.gabor(sigma, 0)));
      innerEdge = radius - 1 / sigma;
    }
    lowPass = Taps.gabor(1 / innerEdge, 0);
  }

  private static List<Batch> batches(List<List<Filter>> groups) {
    // Each line is a group, or two whose row frequencies differ only in sign.
    Map<List<Long>, List<List<Filter>>> byFrequency = new LinkedHashMap<>();
    for (List<Filter> group : groups) {
      Filter filter = group.get(0);
      byFrequency
          .computeIfAbsent(
              List.of((long) filter.ring(), Math.round(1e5 * Math.abs(filter.row().frequency()))),
              key -> new ArrayList<>())
          .add(group);
    }
    List<List<List<Filter>>> lines = new ArrayList<>(byFrequency.values());
    lines.sort(Comparator.comparingInt(GaborBank::ring).thenComparingInt(line -> -line.size()));
    List<Batch> batches = new ArrayList<>();
    for (int first = 0; first < lines.size(); ) {
      int ring = ring(lines.get(first));
      List<List<List<Filter>>> batch =
          lines.stream()
              .skip(first)
              .limit(FourTaps.COUNT)
              .filter(line -> ring(line) == ring)
              .toList();
      batches.add(
          new Batch(
              ring,
              batch.stream().map(line -> line.get(0)).toList(),
              batch.stream().flatMap(line -> line.stream().skip(1)).toList(),
              FourTaps.of(batch.stream().map(line -> line.get(0).get(0).row().value()).toList())));
      first += batch.size();
    }
    return batches;
  }

  private static int ring(List<List<Filter>> line) {
    return line.get(0).get(0).ring();
  }
}
