package flickerlab.pipeline.fit;

import static java.util.Objects.requireNonNull;

import flickerlab.analysis.Finding;
import flickerlab.analysis.PairedTest;
import flickerlab.analysis.Pairs;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.Workers;
import flickerlab.model.fit.Calibration;
import flickerlab.model.fit.FitSource;
import flickerlab.model.fit.FittedModel;
import flickerlab.model.fit.SpeedRule;
import flickerlab.model.fit.SpeedRuleFit;
import flickerlab.model.flicker.Hand;
import flickerlab.pipeline.scores.ContinuousPanel;
import flickerlab.protocols.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sets the model against simpler accounts of the same scores, by cross-validation over subjects.
 * Each account has a free level for each stimulus, the same approach, and a hand of its own. It is
 * fitted to all but one fold of the subjects, and predicts the traces of those in that fold, so it
 * gains nothing by following the noise of the mean scores.
 *
 * <p>A subject's error is the RMS of their residuals. These are weighted as in the fit, centred,
 * prewhitened, and pooled so that the noise of each reference counts once. Each step removes noise
 * that no account predicts. Two accounts are compared by a paired t-test on those errors.
 */
public final class Alternatives {
  public static final int FOLDS = 8;

  /** As for the intervals, fewer subjects than this say too little about chance. */
  public static final int MIN_SUBJECTS = 8;

  private static final double WANDER_SECONDS = 0.5;
  private static final double WANDER_CORRELATION = 0.7;

  /** A simpler account. */
  public enum Account {
    CONSTANT,
    SPEED_RULE,
    NO_ADAPTATION,
    NO_THRESHOLD;

    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * One comparison. The model is called better only if it also beats constant visibility.
   *
   * @param test the model's error less the account's; empty with too few subjects, or where the two
   *     predict alike
   */
  public record Outcome(Optional<PairedTest> test, Finding finding) {}

  /** Fits some mean scores, and gives each stimulus's visibility as the hand follows it. */
  private interface Fitting extends Function<Function<String, double[]>, Map<String, double[]>> {}

  private final PanelFit fit;
  private final List<String> subjects;
  private final List<Set<String>> folds;
  private final List<PanelResponse.Part> training;
  private final int threads;

  private Alternatives(PanelFit fit, int threads) {
    this.fit = fit;
    this.threads = threads;
    subjects = new ArrayList<>(fit.panel().contributors());
    Collections.sort(subjects);
    Collections.shuffle(subjects, Seeds.stream(fit.settings().seed(), "folds"));
    folds =
        IntStream.range(0, subjects.size() < MIN_SUBJECTS ? 0 : FOLDS)
            .mapToObj(
                fold ->
                    IntStream.iterate(fold, i -> i < subjects.size(), i -> i + FOLDS)
                        .mapToObj(subjects::get)
                        .collect(Collectors.toSet()))
            .toList();
    training =
        folds.stream()
            .map(fold -> fit.response().part(subject -> fold.contains(subject) ? 0 : 1))
            .toList();
  }

  /**
   * The outcome against each account that was asked for.
   *
   * @param speedMatters whether the speed rule beats constant visibility
   */
  public record Result(Map<Account, Outcome> against, boolean speedMatters) {
    public boolean modelBeats(Account account) {
      return requireNonNull(against.get(account)).finding == Finding.MODEL_IS_BETTER;
    }

    /**
     * Marks the threshold as not determined unless the model's error is a standard error or more
     * below that of constant visibility, which is the usual rule in cross-validation. Otherwise the
     * threshold that fits best may only be following the noise.
     */
    public FittedModel supported(FittedModel model) {
      boolean isDoubtful =
          requireNonNull(against.get(Account.CONSTANT))
              .test
              .filter(test -> test.difference() > -test.sd() / Math.sqrt(test.n()))
              .isPresent();
      return isDoubtful && model.threshold().isFitted()
          ? model.withUndeterminedThreshold(
              "not determined: the model does not predict other subjects better than constant"
                  + " visibility does")
          : model;
    }
  }

  public static Result of(PanelFit fit, List<Account> accounts, int threads) {
    return new Alternatives(fit, threads).compare(accounts);
  }

  private Result compare(List<Account> accounts) {
    Hand hand = fit.model().hand();
    double[] own = errors(scores -> fit.calibration().traces(hand, scores));
    Map<Account, double[]> known = new EnumMap<>(Account.class);
    Function<Account, double[]> errorsOf =
        account -> known.computeIfAbsent(account, key -> errors(fitting(account)));
    boolean beatsConstant = isLower(own, errorsOf.apply(Account.CONSTANT));
    Map<Account, Outcome> outcomes = new EnumMap<>(Account.class);
    for (Account account : accounts) {
      Optional<PairedTest> test = PairedTest.of(Pairs.complete(own, errorsOf.apply(account)));
      Finding finding =
          test.map(
                  done ->
                      Finding.of(
                          done.difference(),
                          done.isSignificant(),
                          beatsConstant || done.difference() > 0))
              .orElse(folds.isEmpty() ? Finding.UNTESTED : Finding.NO_DIFFERENCE_SHOWN);
      outcomes.put(account, new Outcome(test, finding));
    }
    return new Result(
        outcomes, isLower(errorsOf.apply(Account.SPEED_RULE), errorsOf.apply(Account.CONSTANT)));
  }

  private static boolean isLower(double[] errors, double[] others) {
    return PairedTest.of(Pairs.complete(errors, others))
        .filter(test -> test.isSignificant() && test.difference() < 0)
        .isPresent();
  }

  private Fitting fitting(Account account) {
    Function<Function<String, double[]>, SpeedRuleFit> ruleFit =
        scores -> new SpeedRuleFit(fit.calibration().sources(), fit.settings().holds(), scores);
    return switch (account) {
      case CONSTANT -> scores -> ruleFit.apply(scores).traces(SpeedRule.CONSTANT);
      case SPEED_RULE ->
          scores -> {
            SpeedRuleFit rule = ruleFit.apply(scores);
            return rule.traces(rule.bestFrom(fit.speedRule()));
          };
      case NO_ADAPTATION -> fromItsOwnHand(fit.calibration().withoutAdaptation());
      case NO_THRESHOLD -> fromItsOwnHand(fit.calibration().withoutThreshold());
    };
  }

  private Fitting fromItsOwnHand(Calibration simpler) {
    Hand hand = simpler.bestHand(fit.panel().scores()::meanTrace);
    return scores -> simpler.traces(hand, scores);
  }

  /** Each subject's error, when the account is fitted without their fold. It is NaN for none. */
  private double[] errors(Fitting fitting) {
    Map<String, Double> errors = new HashMap<>();
    Workers.map(
            threads,
            IntStream.range(0, folds.size()).boxed().toList(),
            fold -> errorsIn(fold, fitting))
        .forEach(errors::putAll);
    return subjects.stream()
        .mapToDouble(subject -> errors.getOrDefault(subject, Double.NaN))
        .toArray();
  }

  private Map<String, Double> errorsIn(int fold, Fitting fitting) {
    ContinuousPanel panel = fit.panel();
    PanelResponse.Part others = training.get(fold);
    Map<String, double[]> visibility = fitting.apply(others::scoresOf);
    Map<String, Double> squares = new HashMap<>();
    Map<String, Double> weights = new HashMap<>();
    for (Source source : PanelFit.sources(panel)) {
      FitSource fitted = fit.of(source);
      double weight = fitted.totalWeight();
      double[] approach = PanelResponse.on(source, others.approach());
      List<Stimulus> stimuli = panel.stimuli(source);
      for (String subject : folds.get(fold)) {
        List<double[]> residuals = new ArrayList<>();
        for (Stimulus stimulus : stimuli) {
          double[] trace = panel.scores().traces(stimulus.name()).get(subject);
          // Nobody outside the fold may have rated this stimulus.
          double[] followed = visibility.get(stimulus.name());
          if (trace != null && followed != null) {
            residuals.add(
                prewhitened(
                    Residuals.centred(trace, Residuals.times(approach, followed), fitted),
                    source.framesPerSecond()));
          }
        }
        squares.merge(subject, squaresSharingAReference(residuals), Double::sum);
        weights.merge(subject, residuals.size() * weight, Double::sum);
      }
    }
    squares.replaceAll((subject, sum) -> Math.sqrt(sum / requireNonNull(weights.get(subject))));
    return squares;
  }

  /**
   * A rating wanders for seconds, which would drown the differences between accounts. So each
   * residual loses the part that the one half a second earlier predicts: {@code e(t) − 0.7 e(t −
   * 0.5 s)}. The first half second has no such earlier one, and is scaled to the same variance.
   */
  private static double[] prewhitened(double[] residuals, double framesPerSecond) {
    int lag = (int) Math.round(WANDER_SECONDS * framesPerSecond);
    double[] whitened = new double[residuals.length];
    Arrays.setAll(
        whitened,
        i ->
            i < lag
                ? Math.sqrt(1 - WANDER_CORRELATION * WANDER_CORRELATION) * residuals[i]
                : residuals[i] - WANDER_CORRELATION * residuals[i - lag]);
    return whitened;
  }

  /**
   * A subject's k traces of one source all hold the noise of the same reference. Generalised least
   * squares counts that noise once: {@code Σ e² − (Σ e)² / (k + 1)} on each frame.
   */
  private static double squaresSharingAReference(List<double[]> residuals) {
    double total = 0;
    for (int i = 0; !residuals.isEmpty() && i < residuals.get(0).length; i++) {
      double sum = 0;
      for (double[] residual : residuals) {
        sum += residual[i];
        total += residual[i] * residual[i];
      }
      total -= sum * sum / (residuals.size() + 1);
    }
    return total;
  }
}
