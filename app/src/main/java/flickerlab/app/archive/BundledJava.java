package flickerlab.app.archive;

import flickerlab.data.files.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Cuts a JDK down with {@code jlink} to the Java that an archive holds. */
public final class BundledJava {
  /**
   * The character sets are for other labs' tables, and JavaFX and the native libraries need {@code
   * Unsafe}. Where Windows has the Java Access Bridge switched on, AWT cannot start without {@code
   * jdk.accessibility}.
   */
  private static final String MODULES =
      "java.desktop,java.logging,java.management,java.naming,java.sql,java.xml,jdk.accessibility,jdk.charsets,jdk.incubator.vector,jdk.unsupported";

  private BundledJava() {}

  /** Takes the archive's platform, the folder to make, and the JDK's folder or else "none". */
  public static void main(String[] arguments) {
    Path output = Path.of(arguments[1]);
    Scratch.delete(output);
    try {
      Optional<List<String>> options =
          jlinkOptions(
              arguments[0],
              Path.of(System.getProperty("java.home")),
              Optional.of(arguments[2]).filter(jdk -> !jdk.equals("none")).map(Path::of));
      if (options.isEmpty()) {
        System.err.println(
            "This archive holds no Java, and needs Java 17 or later where it is used. To include"
                + " one, give -Djdk=FOLDER, an unpacked JDK "
                + Runtime.version().feature()
                + " for "
                + arguments[0]
                + ".");
        return;
      }
      System.exit(
          ToolProvider.findFirst("jlink")
              .orElseThrow()
              .run(
                  System.out,
                  System.err,
                  Stream.concat(options.get().stream(), Stream.of("--output", output.toString()))
                      .toArray(String[]::new)));
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(2);
    }
  }

  /**
   * The options for the given JDK, or for the running one. They are empty if neither is for the
   * platform.
   */
  static Optional<List<String>> jlinkOptions(String platform, Path running, Optional<Path> given) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "--add-modules",
                MODULES,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages"));
    if (given.isEmpty()) {
      return Optional.of(options).filter(any -> Release.of(running).platform().equals(platform));
    }
    // A JDK for macOS is unpacked as a bundle.
    Path home =
        Files.isDirectory(given.get().resolve("Contents/Home"))
            ? given.get().resolve("Contents/Home")
            : given.get();
    require(
        Files.isDirectory(home.resolve("jmods")),
        home + " has no jmods folder; give a JDK that has one, and not a JRE");
    Release release = Release.of(home);
    require(
        release.platform().equals(platform),
        home + " is for " + release.platform() + ", and the archive is for " + platform);
    require(
        release.feature().equals(Release.of(running).feature()),
        home
            + " is Java "
            + release.feature()
            + ", and jlink must be the same; run Maven with that version, or give a JDK "
            + Release.of(running).feature());
    options.addAll(List.of("--module-path", home.resolve("jmods").toString()));
    return Optional.of(options);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }

  /** What a JDK's {@code release} file says of it, with the platform as the archives name it. */
  private record Release(String platform, String feature) {
    static Release of(Path home) {
      Properties facts = new Properties();
      try (InputStream in = Files.newInputStream(home.resolve("release"))) {
        facts.load(in);
      } catch (IOException e) {
        throw new IllegalArgumentException(home + " has no release file, so it is no JDK", e);
      }
      UnaryOperator<String> fact =
          key -> facts.getProperty(key, "").replace("\"", "").toLowerCase(Locale.ROOT);
      return new Release(
          fact.apply("OS_NAME").replace("darwin", "macosx")
              + "-"
              + fact.apply("OS_ARCH").replace("amd64", "x86_64").replace("aarch64", "arm64"),
          fact.apply("JAVA_VERSION").replaceFirst("\\D.*", ""));
    }
  }
}
