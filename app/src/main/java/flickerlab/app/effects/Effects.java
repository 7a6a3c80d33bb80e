package flickerlab.app.effects;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a result that say what changed the scores. */
public final class Effects {
  private Effects() {}

  /**
   * A two-sided test against zero. A claim on these clips takes the subjects as a random effect,
   * and one on other footage takes the subjects and the sources. What cannot be worked out is null.
   *
   * @param ci95 the ends of the interval, which is not corrected for the number of tests
   * @param pHolm p with Holm's correction over the result's effects, or over its contrasts; null
   *     for a condition's own mean
   * @param reason why a value is null
   */
  public record Claim(
      @Nullable List<Double> ci95,
      @Nullable Double t,
      @Nullable Double df,
      @Nullable Double p,
      @Nullable Double pHolm,
      @Nullable String reason) {}

  /**
   * The repeated-measures ANOVA of whether some conditions differ at all. The degrees of freedom
   * and p have the Greenhouse-Geisser correction {@code epsilon}.
   */
  public record Overall(
      int subjects, double f, double epsilon, double df, double errorDf, double p) {}

  /**
   * One effect in a study of continuous ratings.
   *
   * @param name {@code speed}, {@code speed-by-quality}, {@code qp}, {@code frequency} or {@code
   *     task}
   * @param meaning what the estimate is, in words
   * @param overall the test of all the levels of QP or of frequency; null with only two
   * @param reason why there is no estimate, or what else could explain it
   */
  public record Effect(
      String name,
      String meaning,
      @Nullable Double estimate,
      int subjects,
      int sources,
      Claim onTheseClips,
      Claim onOtherFootage,
      @Nullable Overall overall,
      @Nullable String reason) {}

  /**
   * One condition, with its mean score over the sources.
   *
   * @param mos the mean of the plain votes, where the score is a study's DMOS
   * @param kbps the mean bit rate of the lab's own encodes, in kbit/s
   */
  public record Condition(
      String name,
      double score,
      int subjects,
      int sources,
      Claim onTheseClips,
      Claim onOtherFootage,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double mos,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double kbps) {}

  /**
   * Two conditions, of which the first ranks higher.
   *
   * @param difference the first's score less the second's, wherever one subject scored one source
   *     under both; null if nobody did
   */
  public record Contrast(
      String first,
      String second,
      @Nullable Double difference,
      int subjects,
      int sources,
      Claim onTheseClips,
      Claim onOtherFootage) {}
}
