package flickerlab.app.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledJavaTest {
  @TempDir Path folder;

  private Path jdk(String system, String processor, String version) throws IOException {
    Path home = Files.createTempDirectory(folder, "jdk");
    Files.createDirectory(home.resolve("jmods"));
    Files.writeString(
        home.resolve("release"),
        "OS_NAME=\""
            + system
            + "\"\nOS_ARCH=\""
            + processor
            + "\"\nJAVA_VERSION=\""
            + version
            + "\"\n");
    return home;
  }

  @Test
  void anArchiveGetsOnlyAJavaOfItsOwnPlatform() throws IOException {
    Path running = jdk("Linux", "x86_64", "17.0.15");
    Path windows = jdk("Windows", "amd64", "17.0.9");

    assertThat(BundledJava.jlinkOptions("linux-x86_64", running, Optional.empty()).orElseThrow())
        .doesNotContain("--module-path");
    assertThat(BundledJava.jlinkOptions("windows-x86_64", running, Optional.empty())).isEmpty();
    assertThat(
            BundledJava.jlinkOptions("windows-x86_64", running, Optional.of(windows)).orElseThrow())
        .endsWith("--module-path", windows.resolve("jmods").toString());
    assertThat(
            BundledJava.jlinkOptions(
                "macosx-arm64", running, Optional.of(jdk("Darwin", "aarch64", "17"))))
        .isPresent();
    assertThatThrownBy(() -> BundledJava.jlinkOptions("linux-arm64", running, Optional.of(windows)))
        .hasMessageContaining("is for windows-x86_64");
    assertThatThrownBy(
            () ->
                BundledJava.jlinkOptions(
                    "windows-x86_64", running, Optional.of(jdk("Windows", "x86_64", "21.0.1"))))
        .hasMessageContaining("give a JDK 17");
    assertThatThrownBy(
            () -> BundledJava.jlinkOptions("windows-x86_64", running, Optional.of(folder)))
        .hasMessageContaining("no jmods");
  }
}
