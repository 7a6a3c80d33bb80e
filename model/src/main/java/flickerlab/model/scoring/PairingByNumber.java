package flickerlab.model.scoring;

import flickerlab.model.alignment.PairCheck;
import flickerlab.video.Luma;
import flickerlab.video.VideoException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the first frames, then the second ones, and so on. */
record PairingByNumber(ClipFrames reference, ClipFrames distorted, Matching matching)
    implements Pairing {
  @Override
  public @Nullable Luma partner() {
    return distorted.reader.next() ? distorted.take() : null;
  }

  @Override
  public List<String> finish() {
    int length = reference.finish();
    int other = distorted.finish();
    Optional<PairCheck> check =
        matching
            .checks()
            .map(
                remedies ->
                    PairCheck.of(reference.seen(frame -> true), distorted.seen(frame -> true)));
    Optional<String> fault =
        check.flatMap(pictures -> pictures.fault(matching.checks().orElseThrow()));
    if (other != length && matching.align() != Matching.Align.SHORTEST) {
      // Stopping at the shorter clip is right only if the two are in step until then.
      throw new VideoException(
          distorted.reader.path(),
          "has "
              + other
              + " frames but the reference has "
              + length
              + fault.map(found -> ", and " + found).orElse("; give --align shortest")
              + Stream.of(reference, distorted)
                  .flatMap(each -> each.reader.damage().stream())
                  .map(damage -> " (" + damage + ")")
                  .collect(Collectors.joining()));
    }
    if (!matching.evenlySpaced()) {
      Stream.of(reference, distorted).forEach(each -> each.reader.requireSteadyRate(1));
    }
    List<String> warnings = new ArrayList<>();
    fault.ifPresent(found -> warnings.add(distorted.reader.path() + " " + found));
    check.map(PairCheck::rangeWarnings).ifPresent(warnings::addAll);
    if (other != length) {
      warnings.add(
          distorted.reader.path()
              + " has "
              + other
              + " frames and its reference "
              + length
              + "; the first "
              + Math.min(length, other)
              + " are scored");
    }
    return warnings;
  }
}
