package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.Study;
import flickerlab.data.StudyDesignCopy;
import flickerlab.pipeline.Meter;
import flickerlab.protocols.OwnClipProtocols;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.protocols.ProtocolFile;
import java.io.File;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Makes a study folder with a commented {@code protocol.toml}. */
public final class Init extends Step<Init, Init.Result> {
  /** The new study. */
  public record Result(String study, String protocol) implements StepResult {
    @Override
    public String asText() {
      return "Made the study "
          + study
          + " with the protocol "
          + protocol
          + ".\nEnter your display in its "
          + Study.PROTOCOL
          + " before the first subject.\n";
    }
  }

  private static final String ACR = "acr-hr";

  private final Path folder;
  private @Nullable String chosen;
  private @Nullable Path like;
  private boolean ownClips;
  private boolean fivePoint;

  public Init(Path study) {
    folder = study;
  }

  /** A ready-made protocol's name, or the path of a protocol file. */
  public Init protocol(String nameOrFile) {
    return with(() -> chosen = nameOrFile);
  }

  /**
   * Makes a study of the lab's own clips, with nothing about flicker in it. The protocol is then
   * {@code acr-hr} unless {@code dcr} or {@code pc} is chosen.
   */
  public Init ownClips(boolean value) {
    return with(() -> ownClips = value);
  }

  /** Has subjects vote in ACR's five categories, and not on a scale from 0 to 100. */
  public Init fivePoint(boolean value) {
    return with(() -> fivePoint = value);
  }

  /** Copies another study's protocol, sources, tracks and clips, and none of its subjects. */
  public Init like(Path study) {
    return with(() -> like = study);
  }

  private Result copy(Path original) {
    require(
        chosen == null && !ownClips && !fivePoint,
        "--like copies a whole design, and takes no option that chooses one");
    try (Study study = Study.open(original)) {
      new StudyDesignCopy(study, () -> Meter.requireWanted(progress)).writeTo(folder);
      return new Result(folder.toString(), study.protocol().name());
    }
  }

  @Override
  Result execute() {
    if (like != null) {
      return copy(like);
    }
    String protocol =
        requireNonNullElse(chosen, ownClips || fivePoint ? ACR : ProtocolFile.DEFAULT);
    boolean readyMade = ProtocolFile.READY_MADE.contains(protocol);
    require(
        readyMade || new File(protocol).exists(),
        protocol
            + ": no such file or ready-made protocol; the ready-made ones are "
            + String.join(", ", ProtocolFile.READY_MADE));
    Protocol design =
        readyMade ? ProtocolFile.readyMade(protocol) : Study.readProtocol(Path.of(protocol));
    require(!fivePoint || protocol.equals(ACR), "--five-point is for the protocol " + ACR);
    require(
        !ownClips || (readyMade && design.method().takesOwnClips()),
        "--own-clips is for the ready-made protocols acr-hr, dcr and pc");
    if (ownClips) {
      design = OwnClipProtocols.of(design);
    }
    if (fivePoint) {
      design =
          ProtocolFile.parse(
              protocol,
              new ProtocolEdit(design.text()).withText("session.scale", "categories").text());
    }
    Study.create(folder, design);
    return new Result(folder.toString(), design.name());
  }
}
