package flickerlab.pipeline.stimuli;

import flickerlab.ingest.tables.ClipLabel;
import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Matches the videos in a folder to their sources by name. A video belongs to the source whose name
 * stands in its path as whole words, in any case. What is left of the path is its condition, so
 * {@code park_crf23.mp4}, {@code crf23/park.mp4} and {@code park/crf23.mp4} all mean the same.
 */
public final class EncodeFolder {
  private static final int DEPTH = 3;
  private static final String SEPARATOR = "[^\\p{L}\\p{N}]";
  private static final Pattern VIDEO =
      Pattern.compile("(?is)([^.].*)\\.(" + Names.VIDEO_EXTENSIONS + ")");

  /** One encode. */
  public record Match(Path file, String source, String condition) {}

  /** Where a source's name stands in a path. */
  private record Mention(String source, int start, int end) {
    boolean liesWithin(Mention other) {
      return start >= other.start && end <= other.end && end - start < other.end - other.start;
    }
  }

  private final Path folder;
  private final Map<String, List<String>> namesBySource;

  /** Each source goes by some names, such as its own and that of its footage. */
  EncodeFolder(Path folder, Map<String, List<String>> namesBySource) {
    this.folder = folder;
    this.namesBySource = namesBySource;
  }

  /**
   * Matches the videos that are not inside {@code leftOut}, and warns of those without a source.
   */
  List<Match> matches(Path leftOut, Listener progress) {
    Map<ClipLabel, Match> found = new LinkedHashMap<>();
    List<String> unmatched = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (Path file : videos(leftOut)) {
      Optional<Match> match = match(file);
      if (match.isEmpty()) {
        unmatched.add(folder.relativize(file).toString());
      } else if (match.get().condition.isEmpty()) {
        sources.add(folder.relativize(file).toString());
      } else {
        keep(match.get(), found);
      }
    }
    Refusal.require(
        !found.isEmpty(),
        folder,
        "holds no video that is named after a source and a condition, such as "
            + namesBySource.keySet().iterator().next()
            + "_low.mp4; the study's sources are "
            + Names.some(List.copyOf(namesBySource.keySet()), 10));
    Names.warn(progress::warning, "these videos name no source, and are left out", unmatched);
    Names.warn(
        progress::warning,
        "these videos name a source and no condition, and are left out",
        sources);
    return List.copyOf(found.values());
  }

  private static void keep(Match match, Map<ClipLabel, Match> found) {
    Match earlier = found.putIfAbsent(new ClipLabel(match.source, match.condition), match);
    if (earlier != null) {
      throw new Refusal(
          match.file,
          "has the same source and condition as " + earlier.file + "; rename or move one of them");
    }
  }

  private List<Path> videos(Path leftOut) {
    Refusal.require(Files.isDirectory(folder), folder, "no such folder; check the path");
    Path inside = leftOut.toAbsolutePath().normalize();
    try (Stream<Path> files = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> !file.toAbsolutePath().normalize().startsWith(inside))
          .filter(file -> VIDEO.matcher(String.valueOf(file.getFileName())).matches())
          .filter(file -> !Files.isDirectory(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal(folder, "cannot be read; check the permissions of it and its folders");
    }
  }

  private Optional<Match> match(Path file) {
    String path = composed(folder.relativize(file).toString().replaceFirst("\\.[^.]+$", ""));
    List<Mention> all = mentions(path);
    // Of the sources 'park' and 'park-night', a file park-night_low names the second alone.
    List<Mention> longest =
        all.stream().filter(mention -> all.stream().noneMatch(mention::liesWithin)).toList();
    List<String> sources = longest.stream().map(Mention::source).distinct().toList();
    Refusal.require(
        sources.size() < 2,
        file + ": is named after both '" + String.join("' and '", sources) + "'; rename it");
    return sources.stream()
        .findFirst()
        .map(source -> new Match(file, source, without(longest, path)));
  }

  private List<Mention> mentions(String path) {
    List<Mention> mentions = new ArrayList<>();
    namesBySource.forEach(
        (source, names) ->
            names.stream()
                .flatMap(name -> asWholeWords(name).matcher(path).results())
                .forEach(found -> mentions.add(new Mention(source, found.start(), found.end()))));
    return mentions.stream().distinct().sorted(Comparator.comparingInt(Mention::start)).toList();
  }

  /** Any separator matches any other, since a name with spaces is seldom spelt so in a file's. */
  private static Pattern asWholeWords(String name) {
    List<String> words =
        Pattern.compile(SEPARATOR + "+")
            .splitAsStream(composed(name))
            .filter(word -> !word.isEmpty())
            .map(Pattern::quote)
            .toList();
    return Pattern.compile(
        "(?iu)(?<![\\p{L}\\p{N}])"
            + (words.isEmpty() ? Pattern.quote(name) : String.join(SEPARATOR + "+", words))
            + "(?![\\p{L}\\p{N}])");
  }

  /** macOS stores an accent in a file's name as a character of its own. */
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String without(List<Mention> mentions, String path) {
    StringBuilder rest = new StringBuilder(path);
    mentions.forEach(
        mention ->
            rest.replace(mention.start, mention.end, "/".repeat(mention.end - mention.start)));
    return Pattern.compile("[/\\\\]")
        .splitAsStream(rest)
        .map(part -> part.replaceAll("^[\\s_.-]+|[\\s_.-]+$", ""))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("_"));
  }
}
