package flickerlab.pipeline.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.model.flicker.Published;
import flickerlab.model.flicker.Response;
import flickerlab.model.flicker.Scaling;
import flickerlab.model.flicker.VisibilityUnits;
import flickerlab.model.motion.ObjectMotion;
import flickerlab.model.observer.MadeUpVisibility;
import flickerlab.model.observer.SpeedTruth;
import flickerlab.pipeline.Refusal;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.protocols.Seeds;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What simulated subjects see, before their lag, their hand and their noise. */
public sealed interface Truth {
  /**
   * The seed of the sources' levels in every stored panel, so that subjects who are added later see
   * the same.
   */
  long STORED_CONTENT = 0;

  /** The default for stored panels, and the only truth for votes. */
  Truth INDEPENDENT = new OfSpeed(SpeedTruth.SIGMOID);

  /** Reads the name of a truth. The result is empty for the model, which needs its parameters. */
  static Optional<Truth> named(String name) {
    Optional<Truth> formula =
        name.equals("independent")
            ? Optional.of(INDEPENDENT)
            : Stream.of(SpeedTruth.values())
                .filter(rule -> rule.name().toLowerCase(Locale.ROOT).equals(name))
                .<Truth>map(OfSpeed::new)
                .findFirst();
    Refusal.require(
        formula.isPresent() || name.equals("model"),
        "'"
            + name
            + "' is not a truth; use model, sigmoid (also called independent), linear, logarithmic"
            + " or constant");
    return formula;
  }

  /** The rating of a clip with no flicker. */
  double floor();

  /** The visibility of each flicker stimulus, on every frame. */
  Map<Stimulus, double[]> visibility(
      List<Stimulus> stimuli, Measurements measurements, long contentSeed);

  /** The words that mark the panel in the database and the report. */
  String describe();

  /**
   * Returns a factor from 0.9 to 1.1 that makes sources differ a little in level. It depends only
   * on the seed and the source's name.
   */
  static double contentFactor(Source source, long contentSeed) {
    return 0.9 + 0.2 * Seeds.stream(contentSeed, "content", source.name()).nextDouble();
  }

  /** Fills each gap with the value before it, or at the start with the first one. */
  private static double[] withoutGaps(double[] values) {
    double[] filled = values.clone();
    double last = Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
    for (int i = 0; i < filled.length; i++) {
      last = Double.isNaN(values[i]) ? last : values[i];
      filled[i] = last;
    }
    return filled;
  }

  /**
   * Visibility rises with the QP gap and depends on speed, by formulas that owe nothing to the
   * predictor.
   */
  record OfSpeed(SpeedTruth rule) implements Truth {

    @Override
    public double floor() {
      return 10;
    }

    @Override
    public Map<Stimulus, double[]> visibility(
        List<Stimulus> stimuli, Measurements measurements, long contentSeed) {
      return stimuli.stream()
          .collect(
              Collectors.toMap(
                  stimulus -> stimulus,
                  stimulus -> {
                    ObjectMotion motion = measurements.motion(stimulus.source());

                    double[] speed = withoutGaps(motion.speed());
                    double still =
                        MadeUpVisibility.onStillObject(Sources.flicker(stimulus))
                            * contentFactor(stimulus.source(), contentSeed);
                    return Arrays.stream(speed)
                        .map(
                            v ->
                                still
                                    * rule.share(
                                        v
                                            / VisibilityUnits.perFrame(
                                                measurements.protocol().display().scale(),
                                                motion.framesPerSecond())))
                        .toArray();
                  }));
    }

    @Override
    public String describe() {
      return "truth: " + rule.description();
    }
  }

  /** The predictor itself, with known parameters. */
  record Model(SortedMap<Integer, Double> gammaByQp, double threshold, double gain)
      implements Truth {
    /**
     * Levels are scaled down to keep visibility under this, so that a rating stays under 100 once
     * the floor and a subject's bias, gain and noise are applied.
     */
    private static final double CEILING = 58;

    @Override
    public double floor() {
      return 19;
    }

    @Override
    public Map<Stimulus, double[]> visibility(
        List<Stimulus> stimuli, Measurements measurements, long contentSeed) {
      Function<Stimulus, Response> response =
          stimulus ->
              measurements
                  .predictor(stimulus.source(), Scaling.RELATIVE)
                  .response(threshold, Published.LAMBDA);
      double shrink =
          stimuli.stream()
              .mapToDouble(
                  stimulus ->
                      response.apply(stimulus).highestLevelUnder(CEILING, gain, gamma(stimulus))
                          / level(stimulus, contentSeed))
              .filter(share -> share < 1)
              .min()
              .orElse(1);
      return stimuli.stream()
          .collect(
              Collectors.toMap(
                  stimulus -> stimulus,
                  stimulus ->
                      withoutGaps(
                          response
                              .apply(stimulus)
                              .visibility(
                                  Math.max(0.1, shrink) * level(stimulus, contentSeed),
                                  gain,
                                  gamma(stimulus)))));
    }

    private double gamma(Stimulus stimulus) {
      return requireNonNull(gammaByQp.get(Sources.flicker(stimulus).poorQp()));
    }

    private static double level(Stimulus stimulus, long contentSeed) {
      return MadeUpVisibility.initialLevel(Sources.flicker(stimulus))
          * contentFactor(stimulus.source(), contentSeed);
    }

    @Override
    public String describe() {
      return "truth: the model itself, with γ by QP "
          + gammaByQp
          + ", threshold "
          + threshold
          + " and gain "
          + gain;
    }

    /**
     * Reads the parameters back from the words that mark a panel, if it was simulated from the
     * model.
     */
    public static Optional<Model> inDescription(@Nullable String description) {
      Matcher parts =
          Pattern.compile(
                  "truth: the model itself, with γ by QP \\{(.+)\\}, threshold (\\S+) and gain"
                      + " ([^\\s;]+).*")
              .matcher(requireNonNullElse(description, ""));
      if (!parts.matches()) {
        return Optional.empty();
      }
      SortedMap<Integer, Double> gamma = new TreeMap<>();
      Pattern.compile("(\\d+)=([^,]+)")
          .matcher(parts.group(1))
          .results()
          .forEach(
              entry ->
                  gamma.put(Integer.parseInt(entry.group(1)), Double.parseDouble(entry.group(2))));
      return Optional.of(
          new Model(gamma, Double.parseDouble(parts.group(2)), Double.parseDouble(parts.group(3))));
    }

    /** The parameters, under the names that {@code --hold} has for them. */
    public Map<String, Double> parameters() {
      Map<String, Double> parameters = new LinkedHashMap<>();
      gammaByQp.forEach((qp, gamma) -> parameters.put("gamma" + qp, gamma));
      parameters.put("threshold", threshold);
      parameters.put("gain", gain);
      return parameters;
    }
  }
}
