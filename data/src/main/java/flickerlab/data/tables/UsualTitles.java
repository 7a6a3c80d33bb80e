package flickerlab.data.tables;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The titles, in lower case, that are taken to say what a column holds. Any other must be named by
 * an option.
 */
public final class UsualTitles {
  public static final List<String> SUBJECT =
      List.of(
          "subject",
          "subject_id",
          "observer",
          "participant",
          "participant_id",
          "rater",
          "viewer",
          "user",
          "user_id",
          "worker",
          "worker_id");

  public static final List<String> CLIP =
      List.of(
          "stimulus",
          "video",
          "video_name",
          "clip",
          "pvs",
          "file",
          "filename",
          "distorted",
          "sequence",
          "name",
          "stimulus_id",
          "video_id");

  public static final List<String> VOTE = List.of("vote", "rating", "score", "opinion", "value");

  private static final String STATISTIC =
      "d?mos|mean|average|avg|median|ci|std|std?dev|stderr|deviation|variance";

  private static final Pattern SUMMARY =
      Pattern.compile(
          "sd|n|count|total|sum|(.*[_ .(-]|95%?)?(" + STATISTIC + ")(95%?|[_ .()-].*)?");

  private static final Pattern MAY_NAME_A_CLIP =
      Pattern.compile("src|source|(is[_ ])?ref(erence)?|(.*[_ ])?bit ?rate.*");
  private static final Pattern DESIGN =
      Pattern.compile(
          String.join(
              "|",
              "",
              "unnamed.*",
              "(.*[_ ])?(id|index)",
              "content.*|asset.*",
              "hrc|codec|kbps|qp|crf",
              MAY_NAME_A_CLIP.pattern(),
              "width|height|resolution|fps|frame ?rate|duration",
              "session|trial|order|age",
              "simulated|training|counts"));

  private UsualTitles() {}

  /** Whether a name, in lower case, is that of a statistic and nothing more. */
  public static boolean isBareStatistic(String name) {
    return name.replaceAll("95|[%_ .()]", "").matches(STATISTIC);
  }

  /** Whether a title, in lower case, is that of a statistic of the votes. */
  public static boolean isSummary(String title) {
    return SUMMARY.matcher(title).matches();
  }

  /**
   * Whether a column with this title, in lower case, describes or summarises its row, and holds no
   * votes.
   */
  public static boolean isDescriptive(String title) {
    return isSummary(title) || DESIGN.matcher(title).matches();
  }

  /**
   * Whether a title that describes a clip in a row for each clip may name one in a row for each
   * subject.
   */
  public static boolean mayNameAClip(String title) {
    return MAY_NAME_A_CLIP.matcher(title).matches() && !isSummary(title);
  }
}
