package flickerlab.ingest.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a list of names is made of: files, or names that are numbered alike, such as s1 and S02. */
public final class NameKinds {
  private static final Pattern DIGITS = Pattern.compile("[\\s_.#-]*\\d+");
  private static final Pattern FILE = Pattern.compile("(?is).+\\.(wav|flac|mp3|ogg|exr|hdr)");
  private static final Pattern PERSON =
      Pattern.compile(
          "(sub|subj|subject|obs|observer|user|participant|viewer|rater|listener|worker|voter|judge|vp)#");

  /** These letters number people more often than clips, but not always. */
  private static final Pattern INITIAL = Pattern.compile("[spu]#");

  private final List<String> names;
  private final Map<String, Long> shapes;

  /** The shape that sets the other names apart, or the empty text if none does. */
  private final String usual;

  public NameKinds(List<String> names) {
    this.names = names;
    shapes =
        names.stream()
            .collect(Collectors.groupingBy(NameKinds::shape, TreeMap::new, Collectors.counting()));
    usual =
        shapes.entrySet().stream()
            .filter(shape -> shape.getValue() > 1 && shape.getKey().contains("#"))
            .filter(
                shape ->
                    2 * shape.getValue() > names.size()
                        || PERSON.matcher(shape.getKey()).matches()
                        || INITIAL.matcher(shape.getKey()).matches())
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("");
  }

  /** A name with a hash mark for each of its numbers. */
  private static String shape(String name) {
    return DIGITS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("#");
  }

  public static boolean isFile(String name) {
    return Names.isMediaFile(name) || FILE.matcher(name).matches();
  }

  public boolean areFiles() {
    return 3 * names.stream().filter(NameKinds::isFile).count() > 2L * names.size();
  }

  /** Whether they are numbered after a word for a person, as in user1. */
  public boolean arePeople() {
    return PERSON.matcher(usual).matches();
  }

  /** Whether they are numbered after such a word or its initial, as in s1. */
  public boolean mayBePeople() {
    return arePeople() || INITIAL.matcher(usual).matches();
  }

  public boolean areNumbered() {
    return !usual.isEmpty();
  }

  public boolean isNumberedLikeMost(String name) {
    return !usual.isEmpty() && shape(name).equals(usual);
  }

  /**
   * Whether others are numbered alike and this name is like none. A second lab's subjects are like
   * each other.
   */
  public boolean isOdd(String name) {
    return !usual.isEmpty() && shapes.getOrDefault(shape(name), 0L) < 2;
  }
}
