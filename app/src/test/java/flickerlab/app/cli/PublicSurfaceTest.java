package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flickerlab.app.Fixtures;
import flickerlab.model.metrics.Metrics;
import flickerlab.protocols.ProtocolFile;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

/**
 * What is released must keep working, so every public class, method, JSON key, protocol key,
 * metric, command and flag is listed in {@code public-surface.txt}. A line may be added to that
 * file, and never changed or removed.
 */
class PublicSurfaceTest {
  private static boolean isApi(Class<?> type) {
    return type.getPackageName().equals("flickerlab.app")
        && Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  /** A result's components are also its JSON keys. Its constructor is no part of the API. */
  private static Stream<String> members(Class<?> type) {
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents())
          .map(
              part ->
                  type.getName()
                      + " "
                      + part.getName()
                      + ": "
                      + part.getGenericType().getTypeName());
    }
    return Stream.concat(
        Stream.concat(
            Stream.of(
                type.getName()
                    + (type.isInterface()
                        ? " interface"
                        : " extends " + type.getGenericSuperclass())),
            Stream.of(type.getFields()).map(field -> type.getName() + " " + field.getName())),
        Stream.<Executable>concat(
                Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(
                member ->
                    type.getName()
                        + " "
                        + member
                            .toGenericString()
                            .replaceFirst("public (final |default )?", "")
                            .replace(type.getName() + ".", "")));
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
                Main.withCommands().getCommandSpec().optionsMap().keySet().stream()
                    .map(flag -> "flickerlab " + flag),
                Metrics.ALL.stream().map(metric -> "metric " + metric.name()),
                protocolKeys("motion-silencing"),
                protocolKeys("acr-hr"))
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
