package flickerlab.model.fit;

import flickerlab.model.flicker.Hand;
import flickerlab.model.flicker.Published;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the threshold and the hand with the least squared error for one set of mean scores. The
 * error is a step function of the threshold, so every step is tried. It is smooth in the hand's
 * delay and τ, which are found by a pattern search on a lattice.
 */
final class GridSearch {
  /** The lattice of delays and of τs has this many points in a second. */
  private static final double POINTS_PER_SECOND = 40;

  /** How many of the best thresholds from a full scan are tried with each hand. */
  private static final int SHORTLIST = 8;

  /** The strides of the pattern search, in points of the lattice. */
  private static final int[] STRIDES = {4, 2, 1};

  /**
   * The delay and τ can stand in for each other, so the search also moves along their sum's ridge.
   */
  private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}};

  /** A fit with no earlier one to start from sets out from each of these. */
  static final List<Hand> STARTS = List.of(Hand.USUAL, new Hand(0.5, 0.4), new Hand(1, 0.5));

  /** The best fit at one point of the grid. */
  record Point(ThresholdStep step, Hand hand, LinearFit fit) {
    static final Comparator<Point> BY_ERROR = Comparator.comparingDouble(Point::error);

    double error() {
      return fit.squaredError();
    }
  }

  private final List<FitSource> sources;
  private final List<Flicker> kinds;
  private final Holds holds;
  private final List<RatedClip> rated;
  private final int[] kindOfClip;

  GridSearch(
      List<FitSource> sources,
      List<Flicker> kinds,
      Holds holds,
      Function<String, double[]> scoresOf) {
    this.sources = sources;
    this.kinds = kinds;
    this.holds = holds;
    rated = RatedClip.all(sources, scoresOf);
    kindOfClip = rated.stream().mapToInt(clip -> kinds.indexOf(clip.kind())).toArray();
  }

  List<RatedClip> rated() {
    return rated;
  }

  /** The sum of the weights of the fitted frames of all stimuli. */
  double weight() {
    return rated.stream()
        .map(clip -> sources.get(clip.source()))
        .mapToDouble(FitSource::totalWeight)
        .sum();
  }

  /** How long the fitted frames of all stimuli last. */
  double seconds() {
    return rated.stream()
        .map(clip -> sources.get(clip.source()))
        .mapToDouble(source -> source.frames().cardinality() / source.framesPerSecond())
        .sum();
  }

  /** Returns the best point that is reached from any of some hands. */
  Point best(List<ThresholdStep> steps, List<Hand> starts) {
    return starts.stream()
        .map(this::allowed)
        .distinct()
        .map(start -> descend(steps, start))
        .min(Point.BY_ERROR)
        .orElseThrow();
  }

  /**
   * Scans all the steps with one hand, improves the hand on the best few of them, and scans again,
   * until the scan finds no better step.
   */
  private Point descend(List<ThresholdStep> steps, Hand start) {
    Point best = null;
    for (Hand hand = start; ; hand = best.hand) {
      List<Point> scanned =
          scan(steps, hand).stream().sorted(Point.BY_ERROR).limit(SHORTLIST).toList();
      if (best != null && scanned.get(0).error() >= best.error()) {
        return best;
      }
      best =
          improveHand(
              scanned.stream()
                  .map(Point::step)
                  .sorted(Comparator.comparingDouble(ThresholdStep::low))
                  .toList(),
              scanned.get(0));
      if (best.hand.equals(hand) || steps.size() <= SHORTLIST) {
        return best;
      }
    }
  }

  private Point improveHand(List<ThresholdStep> steps, Point from) {
    Point best = from;
    Set<Hand> tried = new HashSet<>(Set.of(from.hand));
    for (int stride : STRIDES) {
      for (boolean moved = true; moved; ) {
        moved = false;
        for (int[] direction : DIRECTIONS) {
          Hand hand =
              allowed(
                  new Hand(
                      best.hand.delaySeconds() + direction[0] * stride / POINTS_PER_SECOND,
                      best.hand.tauSeconds() + direction[1] * stride / POINTS_PER_SECOND));
          if (tried.add(hand)) {
            Point point = Collections.min(scan(steps, hand), Point.BY_ERROR);
            if (point.error() < best.error()) {
              best = point;
              moved = true;
            }
          }
        }
      }
    }
    return best;
  }

  /** The nearest hand that is on the lattice and within its range, with any held value put in. */
  private Hand allowed(Hand hand) {
    return new Hand(
        holds.delaySeconds().orElse(onLattice(hand.delaySeconds(), Hand.MAX_DELAY_SECONDS)),
        holds.tauSeconds().orElse(onLattice(hand.tauSeconds(), Hand.MAX_TAU_SECONDS)));
  }

  private static double onLattice(double seconds, double most) {
    return Math.round(POINTS_PER_SECOND * Math.max(0, Math.min(most, seconds))) / POINTS_PER_SECOND;
  }

  /** The fit at each step, for one hand. */
  List<Point> scan(List<ThresholdStep> steps, Hand hand) {
    List<double[]> beforeHand =
        rated.stream()
            .map(clip -> SourceBasis.beforeHand(sources.get(clip.source()), clip, hand))
            .toList();
    List<Point> points = new ArrayList<>();
    LinearFit.Term[] terms = new LinearFit.Term[rated.size()];
    List<SourceBasis> previous = List.of();
    for (ThresholdStep step : steps) {
      for (int i = 0; i < terms.length; i++) {
        RatedClip clip = rated.get(i);
        SourceBasis basis = step.bases().get(clip.source());
        if (previous.isEmpty() || !basis.equals(previous.get(clip.source()))) {
          terms[i] =
              new LinearFit.Term(
                  kindOfClip[i],
                  holds.levels().getOrDefault(clip.name(), Double.NaN),
                  basis.sums(hand),
                  clip.sum(),
                  clip.squares(),
                  basis.project(beforeHand.get(i)));
        }
      }
      previous = step.bases();
      points.add(new Point(step, hand, LinearFit.of(terms, heldGamma(step), holds)));
    }
    return points;
  }

  /**
   * Returns each kind's held γ, or NaN where γ is to be fitted. A γ is fitted if the caller does
   * not hold it and some clip determines it at this threshold.
   */
  private double[] heldGamma(ThresholdStep step) {
    boolean[] shown = new boolean[kinds.size()];
    for (int i = 0; i < kindOfClip.length; i++) {
      shown[kindOfClip[i]] |= step.bases().get(rated.get(i).source()).showsGamma();
    }
    double[] held = new double[kinds.size()];
    for (int kind = 0; kind < held.length; kind++) {
      int qp = kinds.get(kind).poorQp();
      held[kind] =
          holds.gammaByQp().getOrDefault(qp, shown[kind] ? Double.NaN : Published.gamma(qp));
    }
    return held;
  }
}
