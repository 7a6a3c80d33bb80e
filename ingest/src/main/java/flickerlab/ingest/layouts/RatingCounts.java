package flickerlab.ingest.layouts;

import flickerlab.ingest.rules.Advice;
import flickerlab.ingest.rules.People;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts the subjects, the clips and the ratings as they are read, for the user to check. */
public final class RatingCounts {
  private final Map<String, Integer> ratingsOf = new LinkedHashMap<>();
  private final Set<String> clips = new LinkedHashSet<>();
  private long ratings;

  public void add(String clip, String subject) {
    ratingsOf.merge(subject, 1, Integer::sum);
    clips.add(clip);
    ratings++;
  }

  /**
   * {@code unrepeated} is the share of the rows that do not repeat the subject and the clip of
   * another.
   */
  public Advice.Outcome outcome(RatingLayout layout, double unrepeated) {
    String noun = layout.time() == null ? "vote" : "trace";
    return new Advice.Outcome(
        (layout.hasSubjects()
                ? People.withCounts(ratingsOf, noun)
                : ratings + " " + noun + "s by subjects who are not named")
            + ", "
            + People.counted(List.copyOf(clips), "clip"),
        unrepeated * unrepeated * ratings / ratingsOf.size() / clips.size());
  }
}
