package flickerlab.app.results;

import flickerlab.app.Status.Correction;
import flickerlab.data.Study;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Renaming;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;

/** Lists a study's corrections for its results. */
public final class CorrectionSummary {
  private CorrectionSummary() {}

  /** The exclusions, and then the corrected IDs. */
  public static List<Correction> of(Study study) {
    return Stream.concat(
            study.corrections().exclusions().stream().map(CorrectionSummary::describe),
            study.corrections().renamings().stream().map(CorrectionSummary::describe))
        .toList();
  }

  private static Correction describe(Exclusion exclusion) {
    Instant lifted = exclusion.liftedAt();
    return new Correction(
        "excluded-" + exclusion.of().key(),
        exclusion.name(),
        null,
        exclusion.reason(),
        date(exclusion.madeAt()),
        lifted == null ? null : date(lifted));
  }

  private static Correction describe(Renaming renaming) {
    return new Correction(
        "renamed-subject",
        renaming.newId(),
        renaming.oldId(),
        renaming.reason(),
        date(renaming.madeAt()),
        null);
  }

  private static String date(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC).toString();
  }
}
