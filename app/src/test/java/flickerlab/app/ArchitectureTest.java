package flickerlab.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the modules to the table in {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("flickerlab");

  private static String[] packages(String modules) {
    return Stream.of(modules.split(" ", -1))
        .map(module -> "flickerlab." + module + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "protocols, protocols",
    "video, video",
    "analysis, analysis",
    "data, data protocols",
    "stimuligen, stimuligen protocols video",
    "studyrunner, studyrunner protocols video data",
    "model, model video analysis",
    "report, report analysis",
    "app.cli, app"
  })
  void aModuleUsesOnlyThoseThatItMay(String module, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("flickerlab..").and(resideOutsideOfPackages(packages(allowed))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "javafx.., studyrunner",
    "java.sql.., data",
    "org.sqlite.., data",
    "org.bytedeco.ffmpeg.., video",
    "org.bytedeco.opencv.., model stimuligen",
    "org.jfree.., report",
    "picocli.., app.cli"
  })
  void aLibraryStaysInItsModule(String library, String homes) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(homes))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
    assertThat(CLASSES)
        .anyMatch(
            user ->
                user.getDirectDependenciesFromSelf().stream()
                    .anyMatch(use -> resideInAPackage(library).test(use.getTargetClass())));
  }

  /** It is built after this module, and only on request, so its sources are read instead. */
  @Test
  void theClusterJobUsesOnlyVideoAndModel() throws IOException {
    Set<String> used = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("..", "cluster", "src", "main"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("flickerlab\\.(\\w+)")
            .matcher(Files.readString(file))
            .results()
            .forEach(match -> used.add(match.group(1)));
      }
    }
    assertThat(used).containsExactlyInAnyOrder("cluster", "video", "model");
  }
}
