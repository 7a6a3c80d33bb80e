package flickerlab.model.alignment;

import flickerlab.video.Colour;
import flickerlab.video.VideoReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names what two clips' tags say that bears on comparing them. */
public final class TagWarnings {
  private TagWarnings() {}

  /** Warnings about ranges, matrices and transfer functions. */
  public static List<String> ofColour(VideoReader reference, VideoReader distorted) {
    List<String> warnings = new ArrayList<>();
    Colour colour = reference.format().colour();
    Colour other = distorted.format().colour();
    boolean bothStoreLuma = reference.storesLuma() && distorted.storesLuma();
    // An untagged clip's matrix is guessed from its size, so a scaled one may differ only by that.
    boolean sameSize = reference.format().size().equals(distorted.format().size());
    if (bothStoreLuma
        && (colour.fullRange() != other.fullRange()
            || (sameSize && colour.matrix() != other.matrix()))) {
      warnings.add(
          distorted.path()
              + " is "
              + other
              + " and its reference "
              + colour
              + "; their luma is compared as stored, so if one was converted from the other, export"
              + " both alike and score again");
    }
    guessedMatrix(reference, distorted)
        .or(() -> guessedMatrix(distorted, reference))
        .ifPresent(warnings::add);
    ofTransfer(reference, distorted).ifPresent(warnings::add);
    return warnings;
  }

  private static Optional<String> guessedMatrix(VideoReader rgb, VideoReader yuv) {
    return !rgb.storesLuma() && yuv.storesLuma() && !yuv.tags().hasMatrixTag()
        ? Optional.of(
            rgb.path()
                + " is RGB, and the other clip has no tag for its matrix; its luma is taken by "
                + rgb.format().colour())
        : Optional.empty();
  }

  /** Names HDR, and transfer functions that differ. */
  public static Optional<String> ofTransfer(VideoReader reference, VideoReader distorted) {
    Optional<String> transfer = reference.tags().transfer();
    Optional<String> other = distorted.tags().transfer();
    boolean anyHdr =
        Stream.of(reference, distorted)
            .anyMatch(clip -> clip.tags().highDynamicRange().isPresent());
    if (transfer.equals(other)) {
      return transfer
          .filter(name -> anyHdr)
          .map(
              name ->
                  distorted.path()
                      + " and its reference are "
                      + name
                      + "; their code values are compared as stored, by metrics that were made for"
                      + " SDR");
    }
    return anyHdr || (transfer.isPresent() && other.isPresent())
        ? Optional.of(
            "the transfer function of "
                + distorted.path()
                + " is "
                + other.orElse("not tagged")
                + " and its reference's "
                + transfer.orElse("not tagged")
                + "; their code values are compared as stored, which says nothing of quality unless"
                + " only the tags differ")
        : Optional.empty();
  }

  /** Warnings about interlacing. {@code byField} says whether one field of each frame is scored. */
  public static List<String> ofFields(
      VideoReader reference, VideoReader distorted, boolean byField) {
    List<String> warnings = new ArrayList<>();
    Stream.of(reference, distorted)
        .filter(clip -> clip.isInterlaced() && !byField)
        .forEach(
            clip ->
                warnings.add(
                    clip.path()
                        + " is interlaced, and is scored as whole frames; --field first scores its"
                        + " earlier fields"));
    if (reference.isInterlaced()
        && distorted.isInterlaced()
        && reference.isBottomFieldFirst() != distorted.isBottomFieldFirst()) {
      warnings.add(
          distorted.path()
              + " has another field order than its reference; the same lines of both are compared");
    }
    return warnings;
  }
}
