package flickerlab.model.scoring;

import static java.util.Objects.requireNonNull;

import flickerlab.model.alignment.FrameMatch;
import flickerlab.model.alignment.PairCheck;
import flickerlab.model.alignment.Preview;
import flickerlab.video.Luma;
import flickerlab.video.Size;
import flickerlab.video.VideoException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pairs the frames that show the same picture, which takes a reading of both clips beforehand. */
final class PairingByContent implements Pairing {
  private final ClipFrames reference;
  private final ClipFrames distorted;
  private final Map<Integer, Integer> partnerOf;
  private final List<String> report = new ArrayList<>();

  PairingByContent(
      ClipFrames reference, ClipFrames distorted, PairCheck.Remedies remedies, Size size) {
    this.reference = reference;
    this.distorted = distorted;
    PairCheck.Seen original = Preview.whole(reference.reader, size);
    PairCheck.Seen clip = Preview.whole(distorted.reader, size);
    FrameMatch match =
        FrameMatch.searching(
            original.frames(),
            clip.frames(),
            distorted.periodSeconds() / reference.periodSeconds());
    PairCheck check = new PairCheck(original, clip, match);
    check
        .obstacle(remedies)
        .ifPresent(
            obstacle -> {
              throw new VideoException(distorted.reader.path(), obstacle);
            });
    if (match.sharesTooLittle()) {
      throw new VideoException(
          distorted.reader.path(),
          "has too few frames that follow its reference to be scored; check that it was made from "
              + reference.reader.path());
    }
    partnerOf =
        match.matches().stream()
            .collect(
                Collectors.toMap(
                    pair -> pair.reference().frame(), pair -> pair.distorted().frame()));
    report.add(
        distorted.reader.path()
            + " "
            + match.describe()
            + "; "
            + partnerOf.size()
            + " of its "
            + clip.frames().size()
            + " frames are matched by their pictures with the reference's "
            + original.frames().size()
            + ", and only those are scored");
    report.addAll(check.rangeWarnings());
  }

  @Override
  public boolean covers() {
    return partnerOf.containsKey(reference.reader.frameNumber());
  }

  @Override
  public @Nullable Luma partner() {
    int wanted = requireNonNull(partnerOf.get(reference.reader.frameNumber()));
    while (distorted.reader.next()) {
      if (distorted.reader.frameNumber() == wanted) {
        return distorted.take();
      }
    }
    return null;
  }

  @Override
  public List<String> finish() {
    distorted.finish();
    return report;
  }
}
