package flickerlab.app.results;

import flickerlab.analysis.Interval;
import flickerlab.analysis.comparisons.Habits;
import flickerlab.app.Scale;
import flickerlab.ingest.choices.ChoiceTable;
import flickerlab.pipeline.Json;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.comparisons.GroupScales;
import flickerlab.pipeline.comparisons.Jod;
import flickerlab.pipeline.comparisons.JodIntervals;
import flickerlab.pipeline.effects.JodJackknife;
import flickerlab.pipeline.screening.Catches;
import flickerlab.pipeline.screening.ChoiceConduct;
import flickerlab.protocols.ProtocolFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a table's scaled comparisons into the form of {@link Scale}'s result. */
public final class ScaleSummary {
  private ScaleSummary() {}

  public static Scale.Result of(ChoiceTable table, GroupScales scales, JodIntervals intervals) {
    Listener progress = intervals.progress();
    scales.unlinked().forEach(progress::warning);
    if (!table.hasSubjects()) {
      progress.warning(
          "the table does not say who chose, so there are no intervals"
              + (table.isMatrix() ? "" : "; name a column with --subject"));
    }
    List<Scale.Subject> subjects =
        table.hasSubjects() ? subjects(scales, table.hasSides(), intervals.threads()) : List.of();
    subjects.stream()
        .filter(Scale.Subject::flagged)
        .forEach(
            subject ->
                progress.warning(
                    "subject " + subject.name() + " is kept despite " + subject.reason()));
    ConditionResults compared =
        table.labels().isEmpty()
            ? ConditionResults.NONE
            : ConditionResults.of(
                JodJackknife.of(scales, table.labels()::get, intervals.threads(), progress)
                    .factor(progress),
                true,
                ConditionResults.Extras.NONE);
    return new Scale.Result(
        table.simulated(),
        "higher means chosen more often",
        table.columns(),
        !table.hasSides()
            ? null
            : table.rows().stream().mapToDouble(ChoiceTable.Row::firstWins).average().orElseThrow(),
        intervals.of(scales).stream().map(jod -> stimulus(jod, table.hasSubjects())).toList(),
        subjects,
        compared.conditions(),
        compared.overall(),
        compared.contrasts());
  }

  private static Scale.Stimulus stimulus(Jod jod, boolean hasSubjects) {
    return new Scale.Stimulus(
        jod.clip(),
        jod.group().isEmpty() ? null : jod.group(),
        jod.score(),
        jod.ci95().map(Interval::ends).orElse(null),
        hasSubjects ? jod.subjects() : null,
        jod.comparisons(),
        jod.part(),
        jod.reason());
  }

  private static List<Scale.Subject> subjects(GroupScales scales, boolean hasSides, int threads) {
    double limit = ProtocolFile.readyMade("pc").screening().maxSideShare();
    List<Scale.Subject> subjects = new ArrayList<>();
    scales
        .bySubject(subject -> true, threads, GroupScales.HeldOutSubject::habits, Habits::plus)
        .forEach(
            (name, habits) -> {
              // A table's order need not be balanced, so only a leaning beyond chance is worth a
              // flag.
              Optional<String> fault =
                  new ChoiceConduct(habits, Catches.NONE)
                      .sideFault(limit)
                      .filter(leaning -> hasSides && leaning.isBeyondChance())
                      .map(ChoiceConduct.Fault::reason);
              subjects.add(
                  new Scale.Subject(
                      name,
                      (int) habits.trials(),
                      hasSides ? habits.firstShare() : Double.NaN,
                      Json.orNull(habits.meanLogLikelihood()),
                      fault.isPresent(),
                      fault.orElse(
                          habits.predictedTrials() == 0
                              ? "nobody else has compared their clips"
                              : null)));
            });
    return subjects;
  }
}
