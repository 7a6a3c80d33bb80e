package flickerlab.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flickerlab.protocols.RatingMethod;
import flickerlab.protocols.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    "messages, messages",
    "protocols, protocols",
    "video, video",
    "analysis, analysis",
    "data, data protocols",
    "ingest, ingest data",
    "stimuligen, stimuligen protocols video",
    "studyrunner, studyrunner protocols video data",
    "model, model video analysis",
    "report, report analysis",
    "pipeline, pipeline protocols video analysis data ingest stimuligen model report",
    "workbench, workbench protocols video data studyrunner",
    "app.cli, app"
  })
  void aModuleUsesOnlyThoseThatItMay(String module, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("flickerlab..")
                .and(resideOutsideOfPackages(packages(allowed + " messages"))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "javafx.., studyrunner workbench",
    "java.sql.., data",
    "org.sqlite.., data",
    "org.bytedeco.ffmpeg.., video",
    "org.bytedeco.opencv.., model stimuligen",
    "org.bytedeco.javacv.., video model stimuligen",
    "tech.tablesaw.., report pipeline.export app",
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

  @Test
  void theSessionsLogicNeedsNoWindow() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages("studyrunner.session studyrunner.pacing workbench.commands workbench.studies"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "flickerlab.studyrunner.window..")
        .check(CLASSES);
  }

  /** The packages under {@code app} fill its frozen result records, so they must name them. */
  private static final DescribedPredicate<JavaClass> BELOW_THE_API =
      resideInAPackage("flickerlab.app.*..").and(resideOutsideOfPackages("flickerlab.app.cli.."));

  @Test
  void packagesFormNoCycleButThroughTheResultRecords() {
    slices()
        .matching("flickerlab.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(BELOW_THE_API, resideInAPackage("flickerlab.app"))
        .check(CLASSES);
  }

  @Test
  void whatFillsTheResultRecordsUsesNoStep() {
    noClasses()
        .that(BELOW_THE_API)
        .should()
        .dependOnClassesThat(
            resideInAPackage("flickerlab.app")
                .and(describe("are not records", used -> !used.isRecord())))
        .check(CLASSES);
  }

  @Test
  void noCodeAsksWhichRatingMethodItHas() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(RatingMethod.class)
        .should()
        .dependOnClassesThat()
        .implement(RatingMethod.class)
        .check(CLASSES);
    assertThat(
            CLASSES.stream()
                .filter(
                    user ->
                        user.getFieldAccessesFromSelf().stream()
                            .anyMatch(
                                access ->
                                    access
                                        .getTarget()
                                        .getFullName()
                                        .equals(Task.class.getName() + ".VOTE")))
                .map(JavaClass::getSimpleName))
        .as("the classes that name the voting task")
        .containsExactlyInAnyOrder("Task", "AcrHr", "AcrHrStudy");
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> files =
        Files.find(
            Path.of(".."),
            12,
            (file, attributes) ->
                file.toString()
                    .replace('\\', '/')
                    .matches("\\.\\./[^/]+/src/main/java/.*\\.java"))) {
      return files.toList();
    }
  }

  @Test
  void noModuleHoldsOverThirtyPercentOfTheSource() throws IOException {
    Map<Path, Integer> linesByModule = new TreeMap<>();
    for (Path file : sources()) {
      linesByModule.merge(file.getName(1), Files.readAllLines(file).size(), Integer::sum);
    }
    int total = linesByModule.values().stream().mapToInt(lines -> lines).sum();
    assertThat(linesByModule)
        .hasSizeGreaterThan(1)
        .allSatisfy((module, lines) -> assertThat(100.0 * lines / total).isLessThanOrEqualTo(30));
  }

  @Test
  void noPackageHoldsOverFortyFiveFiles() throws IOException {
    assertThat(
            sources().stream()
                .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
        .isNotEmpty()
        .allSatisfy((folder, files) -> assertThat(files).isLessThanOrEqualTo(45));
  }
}
