package flickerlab.ingest.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of clips, subjects and columns, as they are matched and as messages list them. */
public final class Names {
  /** The extensions of the video files that can be read. */
  public static final String VIDEO_EXTENSIONS =
      "mp4|m4v|mov|qt|3gp|3g2|mj2|f4v|mkv|webm|avi|y4m|yuv|raw|uyvy|gray|h?26[456]|avc|hevc|vvc|ts|m2ts|mts|m2t|mpe?g|m[12]v|vob|ivf|obu|av1|flv|asf|wmv|mxf|og[gv]|nut|dv|gif";

  public static final String PICTURE_EXTENSIONS = "png|jpe?g|bmp|tiff?|p[gp]m|dpx|tga|webp";

  private static final Pattern EXTENSION =
      Pattern.compile("(?i)\\.(" + VIDEO_EXTENSIONS + "|" + PICTURE_EXTENSIONS + ")(\\?.*)?$");

  private Names() {}

  /** Lists at most {@code most} of the names, and says how many more there are. */
  public static String some(List<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  /** Gives one warning that says {@code what} and lists the names, unless there are no names. */
  public static void warn(Consumer<String> warnings, String what, List<String> names) {
    if (!names.isEmpty()) {
      warnings.accept(what + ": " + some(names, 20));
    }
  }

  /** A clip's name without its folders and its extension, which logs and tables seldom agree on. */
  public static String stem(String clip) {
    String bare = EXTENSION.matcher(clip).replaceFirst("");
    return bare.substring(Math.max(bare.lastIndexOf('/'), bare.lastIndexOf('\\')) + 1);
  }

  /** Whether a name is that of a video or a picture. */
  public static boolean isMediaFile(String name) {
    return EXTENSION.matcher(name).find();
  }

  /** Shortens paths to their stems, unless that would make two of them one. */
  public static UnaryOperator<String> shortening(Collection<String> paths) {
    return paths.stream().map(Names::stem).distinct().count() == Set.copyOf(paths).size()
        ? Names::stem
        : path -> path;
  }

  /** Spells an option as it can be typed, with quotes around a value that needs them. */
  public static String option(String flag, String value) {
    return flag + " " + (value.matches("[\\p{L}\\p{N}_.,=:/+-]+") ? value : '"' + value + '"');
  }

  /**
   * Warns of names that differ only in case or in how an accent is stored, which are likely meant
   * as one.
   */
  public static void warnOfLookAlikes(
      Consumer<String> warnings, String what, Collection<String> names) {
    warn(
        warnings,
        what
            + " whose names differ only in case or in how an accent is stored are kept apart;"
            + " rename them if they are one",
        names.stream()
            .distinct()
            .collect(
                Collectors.groupingBy(
                    name ->
                        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .filter(alike -> alike.size() > 1)
            .map(alike -> String.join(" and ", alike))
            .toList());
  }

  /** The place of a name, or for {@code FIRST..LAST} those two places and all between. */
  public static IntStream run(String name, Predicate<String> isKnown, ToIntFunction<String> place) {
    String[] ends = name.split("\\.\\.", 2);
    if (ends.length == 1 || isKnown.test(name)) {
      return IntStream.of(place.applyAsInt(name));
    }
    int one = place.applyAsInt(ends[0]);
    int other = place.applyAsInt(ends[1]);
    return IntStream.rangeClosed(Math.min(one, other), Math.max(one, other));
  }

  /** Spells some places for an option, with a run of three or more as {@code FIRST..LAST}. */
  public static List<String> runs(List<Integer> places, IntFunction<String> name) {
    List<String> parts = new ArrayList<>();
    for (int start = 0, end = 1; end <= places.size(); end++) {
      if (end == places.size() || places.get(end) != places.get(end - 1) + 1) {
        parts.addAll(
            end - start < 3
                ? places.subList(start, end).stream().map(name::apply).toList()
                : List.of(name.apply(places.get(start)) + ".." + name.apply(places.get(end - 1))));
        start = end;
      }
    }
    return parts;
  }
}
