package flickerlab.pipeline.importing;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** One subject's answer at one trial, as a file gives it. The trial has no position yet. */
public record GivenTrial(
    String subject, PlannedTrial shown, OptionalDouble lagMillis, Samples samples) {
  /**
   * Refuses two ratings of one stimulus by one subject. A file can name a stimulus by its name or
   * by its path, so such repeats show only after the names are resolved.
   */
  static List<GivenTrial> requireSingle(Path file, List<GivenTrial> all) {
    Set<List<String>> seen = new HashSet<>();
    for (GivenTrial rated : all) {
      String stimulus = rated.shown.stimulus().name();
      Refusal.require(
          seen.add(List.of(rated.subject, stimulus)),
          file
              + ": subject "
              + rated.subject
              + " has rated "
              + stimulus
              + " twice; a study takes one rating, so remove the other");
    }
    return all;
  }
}
