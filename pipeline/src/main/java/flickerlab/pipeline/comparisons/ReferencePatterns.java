package flickerlab.pipeline.comparisons;

import flickerlab.ingest.tables.Names;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The user's names for the references of a table, in which {@code *} stands for any text. In each
 * group, the first pattern that matches a clip counts, and all that it matches are one reference.
 */
public record ReferencePatterns(List<String> patterns) {
  /** The references among the names of one group's clips. */
  public Set<String> among(Set<String> clips) {
    return patterns.stream()
        .map(pattern -> matching(pattern, clips))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(Set.of());
  }

  private static Set<String> matching(String pattern, Set<String> clips) {
    Pattern regex =
        Pattern.compile(
            Stream.of(pattern.split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")),
            Pattern.DOTALL);
    return clips.stream().filter(regex.asMatchPredicate()).collect(Collectors.toSet());
  }

  /**
   * Refuses a pattern that matches nothing, and warns of groups that are left without a reference.
   */
  public void check(GroupScales scales, Path file, Listener progress) {
    Set<String> all =
        scales.byGroup().values().stream()
            .flatMap(scale -> scale.tournament().clips().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    for (String pattern : patterns) {
      Refusal.require(
          !matching(pattern, all).isEmpty(),
          file
              + ": no clip matches --reference "
              + pattern
              + "; the clips are "
              + Names.some(List.copyOf(all), 20));
    }
    List<String> without = new ArrayList<>();
    scales
        .byGroup()
        .forEach(
            (group, scale) -> {
              Set<String> references = among(scale.tournament().clips());
              Refusal.require(
                  references.size() < scale.tournament().clips().size(),
                  file
                      + ": --reference matches every clip"
                      + (group.isEmpty() ? "" : " of '" + group + "'")
                      + ", which leaves nothing to scale; name fewer");
              if (references.isEmpty() && !patterns.isEmpty()) {
                without.add(group);
              }
            });
    Names.warn(progress::warning, "these groups have no reference, so their mean is 0", without);
  }
}
