package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PrimaryRivalTest {
  @TempDir Path folder;

  private static void name(Path study, String rival) throws IOException {
    Files.writeString(
        study.resolve("protocol.toml"),
        "stimuli.conditions = [{qp=44, hz=5}]\nanalysis.primary_rival = '" + rival + "'");
  }

  @Test
  void aRivalIsPrimaryOnlyIfItWasNamedBeforePeopleRated() throws IOException {
    Path study = folder.resolve("study");
    Fixtures.twoSwings(study);
    name(study, "qp");
    Fixtures.rate(
        study,
        "ann",
        600,
        stimulus ->
            frame ->
                stimulus.isReference()
                    ? 10 + frame % 2
                    : stimulus.condition().poorQp() + 0.1 * frame);
    assertThat(new Evaluate(study).rivals(List.of("none")).run().primaryRival()).isEqualTo("qp");

    name(study, "qp-speed");
    Evaluate afterwards = new Evaluate(study).rivals(List.of("none"));
    assertThat(afterwards.run().primaryRival()).isNull();
    assertThat(afterwards.warnings())
        .anyMatch(warning -> warning.contains("was not named beforehand"));
  }
}
