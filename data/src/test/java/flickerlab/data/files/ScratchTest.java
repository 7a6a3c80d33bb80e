package flickerlab.data.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
  @TempDir Path study;

  @Test
  void whatKilledCommandsLeftIsDeletedAndNothingElse() throws IOException {
    // Neither is closed, as when its process is killed.
    new Scratch(study).write("report/tables/subjects.csv", "withdrawn");
    new Scratch(study).write("index.html", "withdrawn");
    Files.writeString(study.resolve("partial-notes.txt"), "ours");
    Files.createDirectory(study.resolve(".git"));
    assertThat(study.toFile().list()).filteredOn(name -> name.startsWith(".partial-")).hasSize(2);
    Scratch.deleteLeftovers(study);
    assertThat(study.toFile().list()).containsExactlyInAnyOrder("partial-notes.txt", ".git");
  }

  @Test
  void aPublishedFolderReplacesTheOldOneWholeAndTheRestIsDiscarded() throws IOException {
    Files.writeString(Files.createDirectory(study.resolve("report")).resolve("old.txt"), "old");
    try (Scratch scratch = new Scratch(study)) {
      scratch.write("report/new.txt", "new");
      scratch.write("unfinished.txt", "");
      scratch.publish("report");
    }
    assertThat(study.toFile().list()).containsExactly("report");
    assertThat(study.resolve("report").toFile().list()).containsExactly("new.txt");
  }

  @Test
  void onlyOurOwnScratchFolderThatIsADayOldCountsAsAbandoned() throws IOException {
    Path sources = Files.createDirectory(study.resolve("sources"));
    Path anotherProgram = Files.createDirectory(study.resolve(".partial-downloads"));
    Path old = new Scratch(study).file("study.db").getParent();
    Path inUse = new Scratch(study).file("study.db").getParent();
    for (Path folder : List.of(sources, anotherProgram, old)) {
      Files.setLastModifiedTime(folder, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    }

    Scratch.making(study).close();

    assertThat(old).doesNotExist();
    assertThat(List.of(sources, anotherProgram, inUse)).allMatch(Files::isDirectory);
  }

  /** Fails as Windows does while a virus scanner holds the new folder, for so many tries. */
  private Scratch scannedFor(int tries) {
    int[] left = {tries};
    return new Scratch(
        study,
        new PatientRename(
            (from, to) -> {
              if (Files.exists(from.resolve("new.txt")) && left[0]-- > 0) {
                throw new AccessDeniedException(from.toString());
              }
              Files.move(from, to);
            },
            5,
            () -> {}));
  }

  @Test
  void aFolderThatIsHeldForAWhileIsPublishedInTheEnd() {
    try (Scratch scratch = scannedFor(5)) {
      scratch.write("report/new.txt", "new");
      scratch.publish("report");
    }

    assertThat(study.toFile().list()).containsExactly("report");
  }

  @Test
  void aFolderThatCannotBeRenamedCostsNeitherTheOldOneNorTheNew() throws IOException {
    Files.writeString(Files.createDirectory(study.resolve("report")).resolve("old.txt"), "old");
    Path finished;
    try (Scratch scratch = scannedFor(6)) {
      scratch.write("report/new.txt", "new");
      finished = scratch.file("report");
      assertThatThrownBy(() -> scratch.publish("report")).hasMessageContaining(finished.toString());
    }

    assertThat(study.resolve("report/old.txt")).hasContent("old");
    assertThat(finished.resolve("new.txt")).hasContent("new");
  }
}
