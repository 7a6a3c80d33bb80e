package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flickerlab.app.Export;
import flickerlab.app.Fixtures;
import flickerlab.model.metrics.Metrics;
import flickerlab.protocols.ProtocolFile;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tomlj.Toml;

/**
 * What is released must keep working, so every public class, method, JSON key, protocol key,
 * metric, command, flag, option value and exported column is listed in {@code public-surface.txt}.
 * A line may be added to that file, and never changed or removed.
 */
class PublicSurfaceTest {
  private static final List<String> OF_ANY_OBJECT = List.of("equals", "hashCode", "toString");

  @TempDir Path folder;

  private static boolean isApi(Class<?> type) {
    return List.of("flickerlab.app", "flickerlab.app.effects").contains(type.getPackageName())
        && Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  /** A result's components are also its JSON keys. Its constructor is no part of the API. */
  private static Stream<String> members(Class<?> type) {
    if (type.isRecord()) {
      List<Method> accessors =
          Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
      return Stream.of(
              Stream.of(type.getRecordComponents())
                  .map(
                      part ->
                          type.getName()
                              + " "
                              + part.getName()
                              + ": "
                              + part.getGenericType().getTypeName()),
              Stream.of(type.getInterfaces())
                  .map(face -> type.getName() + " implements " + face.getName()),
              signatures(
                  type,
                  Stream.of(type.getDeclaredMethods())
                      .filter(
                          method ->
                              !accessors.contains(method)
                                  && !OF_ANY_OBJECT.contains(method.getName()))))
          .flatMap(lines -> lines);
    }
    return Stream.of(
            Stream.of(
                type.getName()
                    + (type.isInterface()
                        ? " interface"
                        : " extends " + type.getGenericSuperclass())),
            Stream.of(type.getFields()).map(field -> type.getName() + " " + field.getName()),
            signatures(type, Stream.of(type.getConstructors())),
            signatures(type, Stream.of(type.getDeclaredMethods())))
        .flatMap(lines -> lines);
  }

  private static Stream<String> signatures(Class<?> type, Stream<? extends Executable> members) {
    return members
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(
            member ->
                type.getName()
                    + " "
                    + member
                        .toGenericString()
                        .replaceFirst("public (final |default )?", "")
                        .replace(type.getName() + ".", ""));
  }

  private static Stream<String> optionValues() {
    return Main.withCommands().getSubcommands().entrySet().stream()
        .flatMap(
            command ->
                command.getValue().getCommandSpec().options().stream()
                    .filter(option -> option.completionCandidates() != null)
                    .flatMap(
                        option ->
                            StreamSupport.stream(option.completionCandidates().spliterator(), false)
                                .map(
                                    word ->
                                        "flickerlab "
                                            + command.getKey()
                                            + " "
                                            + option.longestName()
                                            + " "
                                            + word)));
  }

  /** The tables and columns of three exports that have every table between them. */
  private Stream<String> exportedColumns() {
    Path continuous =
        Fixtures.copy(Fixtures.resource("format-1/continuous"), folder.resolve("continuous"));
    Path votes = Fixtures.copy(Fixtures.resource("format-1/votes"), folder.resolve("votes"));
    Path pairs = Fixtures.copy(Fixtures.resource("format-3/pc"), folder.resolve("pc"));
    return Stream.of(continuous, votes, pairs)
        .flatMap(
            study ->
                new Export(study, folder.resolve("tables"))
                    .resamples(0).includeSimulated(true).run().tables().stream())
        .flatMap(
            table ->
                table.columns().stream()
                    .map(column -> "export " + table.name() + ".csv " + column.name()))
        .distinct();
  }

  private static Stream<String> protocolKeys(String name) {
    return Toml.parse(ProtocolFile.readyMade(name).text()).dottedKeySet().stream()
        .map(key -> "protocol " + name + " " + key);
  }

  @Test
  void thePublicSurfaceIsTheListedOne() throws IOException {
    Stream<String> api =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("flickerlab.app")
                .stream()
                .<Class<?>>map(JavaClass::reflect)
                .filter(PublicSurfaceTest::isApi)
                .flatMap(PublicSurfaceTest::members)
                .map(
                    line ->
                        line.replaceAll("(flickerlab\\.app|java(\\.[a-z]+)+)\\.(?=[A-Z])", "")
                            .replace('$', '.'));
    Stream<String> commands =
        Main.withCommands().getSubcommands().entrySet().stream()
            .flatMap(
                command ->
                    Stream.concat(
                            command.getValue().getCommandSpec().positionalParameters().stream()
                                .map(parameter -> parameter.index() + " " + parameter.paramLabel()),
                            command.getValue().getCommandSpec().optionsMap().keySet().stream())
                        .map(word -> "flickerlab " + command.getKey() + " " + word));
    List<String> surface =
        Stream.of(
                api,
                commands,
                optionValues(),
                exportedColumns(),
                Main.withCommands().getCommandSpec().optionsMap().keySet().stream()
                    .map(flag -> "flickerlab " + flag),
                Metrics.ALL.stream().map(metric -> "metric " + metric.name()),
                ProtocolFile.READY_MADE.stream().flatMap(PublicSurfaceTest::protocolKeys))
            .flatMap(lines -> lines)
            .sorted()
            .toList();
    Files.write(Path.of("target", "public-surface.txt"), surface);
    assertThat(surface)
        .as("the surface, which is also in target/public-surface.txt")
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Fixtures.resource("public-surface.txt")));
  }
}
