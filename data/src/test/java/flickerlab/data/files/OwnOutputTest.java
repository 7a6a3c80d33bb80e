package flickerlab.data.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnOutputTest {
  @TempDir Path folder;

  private void write(String text, boolean unlistedAreOurs, String... names) throws IOException {
    try (OwnOutput output = new OwnOutput(folder, ".mark", name -> unlistedAreOurs)) {
      for (String name : names) {
        Files.writeString(output.file(name), text);
      }
      output.publish(List.of(names), List.of("old.csv"));
    }
  }

  @Test
  void ourOwnFilesAreReplacedEvenAfterARunThatWroteOthers() throws IOException {
    write("first", false, "a.txt", "old.csv");
    write("second", false, "tables/b.csv");
    write("third", false, "a.txt", "tables/b.csv");
    assertThat(folder.resolve("a.txt")).hasContent("third");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(".mark", "a.txt", "tables");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.txt", "b.txt", "tables"})
  void aFileThatTheUserWroteOrEditedStopsTheWholeWrite(String theirs) throws IOException {
    write("first", false, "a.txt", "c.txt");
    Files.writeString(folder.resolve(theirs), "theirs");
    assertThatThrownBy(() -> write("second", true, "c.txt", "a.txt", "b.txt", "tables/d.csv"))
        .hasMessageContainingAll(theirs, "would be replaced");
    assertThat(folder.resolve(theirs)).hasContent("theirs");
    assertThat(folder.resolve("c.txt")).hasContent("first");
  }

  @Test
  void withoutAListTheCallerSaysWhichAreOurs() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "of release 1");
    assertThatThrownBy(() -> write("new", false, "a.txt")).isInstanceOf(DataException.class);
    write("new", true, "a.txt");
    assertThat(folder.resolve("a.txt")).hasContent("new");
  }
}
