package flickerlab.data.votes;

import flickerlab.data.tables.Cells;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.UsualTitles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Groups names by how they are numbered, so that {@code s1} and {@code S02} are of one family, and
 * {@code ann} is of none.
 */
final class NameFamilies {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(\\D*?)[\\s_.#-]*\\d.*");

  /** Crowdsourcing sites give their workers long IDs of letters and digits. */
  private static final Pattern RANDOM_ID = Pattern.compile("[A-Z0-9]{12,}|[0-9a-f-]{12,}");

  private static final Pattern OF_PEOPLE =
      Pattern.compile(
          "s|p|u|v|r|sub|subj|obs|person|voter|judge|tester|"
              + String.join("|", UsualTitles.SUBJECT));
  private static final Pattern OF_CLIPS =
      Pattern.compile("c|src|hrc|seq|stim|vid|" + String.join("|", UsualTitles.CLIP));

  private static final int MIN_SHORT_IDS = 4;

  private final List<String> names;
  private final Map<String, Long> sizes;

  /** The family that most of the names are of, if it is large enough to set the others apart. */
  private final Optional<String> main;

  NameFamilies(List<String> names) {
    this.names = names.stream().distinct().toList();
    sizes =
        this.names.stream()
            .flatMap(name -> family(name).stream())
            .collect(
                Collectors.groupingBy(family -> family, LinkedHashMap::new, Collectors.counting()));
    int all = this.names.size();
    main =
        sizes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .filter(
                largest ->
                    largest.getValue()
                            >= (largest.getValue() == 2 ? all / 2.0 : Math.max(3, all / 3.0))
                        && largest.getValue() > 1)

            // Three people of one name, told apart by numbers, do not set the others apart.
            .filter(
                largest ->
                    largest.getValue() != 3
                        || 2 * largest.getValue() > all
                        || OF_PEOPLE.matcher(largest.getKey()).matches()
                        || largest.getKey().length() < 3)
            .filter(largest -> !areShortIds(this.names))
            .map(Map.Entry::getKey);
  }

  static NameFamilies of(List<Series> series) {
    return new NameFamilies(series.stream().map(Series::name).toList());
  }

  private static Optional<String> family(String name) {
    Matcher numbered = NUMBERED.matcher(name.toLowerCase(Locale.ROOT));
    if (RANDOM_ID.matcher(name).matches()) {
      return Optional.of("worker");
    }
    // A name such as 95%CI starts with a number without being one.
    return numbered.matches() && (!numbered.group(1).isEmpty() || Cells.isNumber(name))
        ? Optional.of(numbered.group(1))
        : Optional.empty();
  }

  boolean isOfMain(String name) {
    return main.isPresent() && family(name).equals(main);
  }

  /** Whether the others are numbered in one way, and this name is not. */
  boolean isOdd(String name) {
    return main.isPresent() && !isOfMain(name);
  }

  /**
   * Whether another name is numbered as this one is, as where a second lab's subjects have another
   * prefix.
   */
  boolean hasKin(String name) {
    return family(name).filter(family -> sizes.getOrDefault(family, 0L) > 1).isPresent();
  }

  boolean areOfPeople() {
    return main.filter(OF_PEOPLE.asMatchPredicate()).isPresent() && !areOfClips();
  }

  boolean areOfClips() {
    return main.filter(OF_CLIPS.asMatchPredicate()).isPresent()
        || 2 * names.stream().filter(Names::isMediaFile).count() > names.size();
  }

  boolean areMostlyFiles() {
    return 3 * names.stream().filter(Names::isMediaFile).count() > 2L * names.size();
  }

  /** Short random IDs start with letters or with digits by chance, and are all of one length. */
  private static boolean areShortIds(List<String> names) {
    return names.size() >= MIN_SHORT_IDS
        && names.stream().map(String::length).distinct().count() == 1
        && names.stream().allMatch(name -> name.matches(".?[0-9a-f]{5,}"));
  }
}
