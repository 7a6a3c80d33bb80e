package flickerlab.app;

import flickerlab.analysis.Bt500;
import flickerlab.analysis.DifferenceScores;
import flickerlab.analysis.Dmos;
import flickerlab.analysis.Mean;
import flickerlab.analysis.SubjectModel;
import flickerlab.analysis.Votes;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingScale;
import flickerlab.data.tables.VoteTable;
import flickerlab.report.ResultTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** One score for each clip, from a table of votes. */
public final class Mos extends TableStep<Mos, Mos.Result> {
  /**
   * One clip.
   *
   * @param ci95 the half-width of the interval
   * @param n the number of subjects
   * @param reason why a value is null
   */
  public record Stimulus(
      String name, @Nullable Double score, @Nullable Double ci95, int n, @Nullable String reason) {}

  /**
   * One subject, on the scale of the scores.
   *
   * @param bias their mean difference from the scores
   * @param inconsistency the population SD of what is left
   * @param reason why they are rejected, or a value is null
   */
  public record Subject(
      String name,
      boolean rejected,
      int votes,
      @Nullable Double bias,
      @Nullable Double inconsistency,
      @Nullable String reason) {}

  /**
   * The scores.
   *
   * @param readAs which columns were taken for what, in words
   */
  public record Result(
      boolean simulated,
      String method,
      String direction,
      String readAs,
      List<Stimulus> stimuli,
      List<Subject> subjects)
      implements StepResult {
    @Override
    public String asText() {
      return MosTables.of(this).stream().map(ResultTable::asText).collect(Collectors.joining("\n"));
    }
  }

  private final Path file;
  private String method = "mean";
  private boolean screen;
  private @Nullable RatingScale scale;
  private List<String> ignored = List.of();

  public Mos(Path votes) {
    file = votes;
  }

  /**
   * {@code mean}, the default; {@code p910} for ITU-T P.910 Annex E; or {@code dmos} for the LIVE
   * method.
   */
  public Mos method(String name) {
    require(
        Set.of("mean", "p910", "dmos").contains(name),
        "'" + name + "' is not a method; use mean, p910 or dmos");
    return with(() -> method = name);
  }

  /** {@code bt500}, or {@code none}, the default. */
  public Mos screen(String name) {
    require(
        name.equals("bt500") || name.equals("none"),
        "'" + name + "' is not a screening; use bt500");
    return with(() -> screen = name.equals("bt500"));
  }

  /** The ends of the scale, which is otherwise guessed. A vote outside it is refused. */
  public Mos scale(double low, double high) {
    require(low < high, "--scale needs LOW,HIGH, such as 1,5");
    return with(() -> scale = new RatingScale(low, high));
  }

  /** Columns of a wide table that hold no votes. */
  public Mos ignore(List<String> columns) {
    return with(() -> ignored = List.copyOf(columns));
  }

  @Override
  Result execute() {
    GivenVotes votes = GivenVotes.read(file, missing, scale, ignored, progress::warning);
    VoteTable table = votes.table();
    progress.working("Read as " + table.columns());
    Votes given = votes.all().averagingRepeats();
    VoteWarnings.check(votes.all(), given, progress);
    Votes all = method.equals("dmos") ? dmos(votes) : given;
    Map<String, String> rejected = new LinkedHashMap<>();
    if (screen) {
      Bt500.screen(all)
          .forEach(
              (subject, strays) ->
                  strays.reason().ifPresent(reason -> rejected.put(subject, reason)));
    }
    Votes kept = all.without(rejected.keySet());
    require(kept.size() > 0, file + ": BT.500's test rejects every subject; leave --screen out");
    SubjectModel model =
        method.equals("p910") ? SubjectModel.p910(kept) : SubjectModel.ofMeans(kept);
    if (method.equals("p910")) {
      Names.warn(
          progress::warning,
          "P.910 has collapsed, as it can with few clips, so use --method mean; the scores follow"
              + " the votes of these subjects alone",
          model.dominant(kept));
    }
    Result result =
        new Result(
            table.simulated(),
            method,
            method.equals("dmos") ? "higher means worse quality" : "higher means a higher vote",
            table.columns(),
            stimuli(kept, model),
            subjects(all, given, model, rejected));
    writePage(
        "Scores of " + file.getFileName(),
        "Read as " + table.columns(),
        table.simulated(),
        () -> MosTables.figures(result, kept),
        MosTables.of(result),
        MosTables.methods(result, screen));
    return result;
  }

  /** Each subject's rescaled Z-scores, taken within each of their sessions. */
  private Votes dmos(GivenVotes given) {
    Votes votes = given.bySession().averagingRepeats();
    Map<String, String> referenceOf = given.table().referenceOf();
    require(
        referenceOf.values().stream().anyMatch(votes.stimuli()::contains),
        file
            + ": --method dmos needs hidden references; add a reference column that names each"
            + " clip's, or content and is_reference columns");
    Set<String> references = Set.copyOf(referenceOf.values());
    List<Dmos.Vote> single = new ArrayList<>();
    for (int i = 0; i < votes.size(); i++) {
      String stimulus = votes.stimuli().get(votes.stimulus()[i]);
      if (referenceOf.containsKey(stimulus)) {
        single.add(
            new Dmos.Vote(votes.subjects().get(votes.subject()[i]), stimulus, votes.value()[i]));
      }
    }
    DifferenceScores differences = Dmos.differences(single, referenceOf);
    Names.warn(
        progress::warning,
        "without a vote on a reference, a subject is left out of its clips",
        differences.unmatched().stream()
            .map(each -> each.subject().replace('\n', ' ') + " on " + each.reference())
            .toList());
    Names.warn(
        progress::warning,
        "a clip without a reference gets no score",
        votes.stimuli().stream().filter(stimulus -> !referenceOf.containsKey(stimulus)).toList());
    DifferenceScores scores = Dmos.standardised(differences);
    Votes.Builder rescaled = new Votes.Builder();
    List<String> tests =
        votes.stimuli().stream().filter(stimulus -> !references.contains(stimulus)).toList();
    require(
        !scores.stimuli().isEmpty(),
        file
            + ": no subject has two differences from a reference that vary, which Z-scores need;"
            + " use --method mean");
    given.all().subjects().forEach(subject -> rescaled.add(tests.get(0), subject, Double.NaN));
    for (String stimulus : tests) {
      rescaled.add(stimulus, given.all().subjects().get(0), Double.NaN);
      scores
          .traces(stimulus)
          .forEach(
              (subject, score) -> rescaled.add(stimulus, subject.split("\n", -1)[0], score[0]));
    }
    return rescaled.build().averagingRepeats();
  }

  private List<Stimulus> stimuli(Votes votes, SubjectModel model) {
    List<Stimulus> stimuli = new ArrayList<>();
    for (int[] own : votes.byStimulus()) {
      int index = stimuli.size();
      // P.910's interval is of the votes less each subject's bias.
      double[] values =
          Arrays.stream(own)
              .mapToDouble(
                  i ->
                      votes.value()[i]
                          - (method.equals("p910") ? model.bias()[votes.subject()[i]] : 0))
              .toArray();
      stimuli.add(
          new Stimulus(
              votes.stimuli().get(index),
              Json.orNull(model.quality()[index]),
              Mean.of(values).map(mean -> Json.orNull(mean.ci95())).orElse(null),
              own.length,
              own.length == 0
                  ? "it has no vote that counts"
                  : own.length == 1 ? "an interval needs two subjects" : null));
    }
    return stimuli;
  }

  private List<Subject> subjects(
      Votes all, Votes given, SubjectModel model, Map<String, String> rejected) {
    int[][] counted = all.bySubject();
    int[][] cast = given.bySubject();
    List<Subject> subjects = new ArrayList<>();
    for (int i = 0; i < counted.length; i++) {
      String name = all.subjects().get(i);
      boolean unusable = counted[i].length == 0 && cast[i].length > 0;
      String reason =
          unusable
              ? "votes that cannot be Z-scored, as their differences from the references are"
                  + " missing or do not vary"
              : rejected.get(name);
      // A rejected subject has no part in the scores, and is measured against them all the same.
      double[] errors =
          Arrays.stream(counted[i])
              .mapToDouble(vote -> all.value()[vote] - model.quality()[all.stimulus()[vote]])
              .filter(Double::isFinite)
              .toArray();
      subjects.add(
          new Subject(
              name,
              reason != null,
              cast[i].length,
              Json.orNull(StatUtils.mean(errors)),
              errors.length < 2 ? null : Math.sqrt(StatUtils.populationVariance(errors)),
              reason == null && errors.length < 2 ? "an inconsistency needs two votes" : reason));
      if (reason != null) {
        progress.warning("subject " + name + " is left out for " + reason);
      }
    }
    return subjects;
  }
}
