package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import java.io.File;
import java.nio.file.Path;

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

  private final Path folder;
  private String protocol = ProtocolFile.DEFAULT;

  public Init(Path study) {
    folder = study;
  }

  /** A ready-made protocol's name, or the path of a protocol file. */
  public Init protocol(String nameOrFile) {
    return with(() -> protocol = nameOrFile);
  }

  @Override
  Result execute() {
    boolean readyMade = ProtocolFile.READY_MADE.contains(protocol);
    require(
        readyMade || new File(protocol).exists(),
        protocol
            + ": no such file or ready-made protocol; the ready-made ones are "
            + String.join(", ", ProtocolFile.READY_MADE));
    Protocol design =
        readyMade ? ProtocolFile.readyMade(protocol) : Study.readProtocol(Path.of(protocol));
    Study.create(folder, design);
    return new Result(folder.toString(), design.name());
  }
}
