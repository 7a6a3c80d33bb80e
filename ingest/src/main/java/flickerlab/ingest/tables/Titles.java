package flickerlab.ingest.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The titles that say what a column holds. A title counts only as a whole, though its case, its
 * spaces and its punctuation do not matter. Any other column must be named by an option.
 */
public enum Titles {
  SUBJECT(
      "subject subjectid observer participant participantid rater viewer user userid worker"
          + " workerid listener judge assessor annotator annotatorid"),
  CLIP(
      "stimulus video videoname clip pvs file filename distorted sequence name stimulusid videoid"
          + " pvsid movie"),
  VOTE("vote rating score opinion value ratings"),
  TIME("frame time times"),

  /** Beside {@link #CLIP}, what stands over the rows of a table with a row for each clip. */
  TREATMENT("condition hrc src source image stimuli videos clips"),

  /** The same rating, asked for again. */
  SESSION("session sessionid sitting visit day repetition repeat rep run round pass take attempt"),

  /** When and how fast a rating was given, which is not what it was given for. */
  OCCASION(
      "trial trialindex trialnumber order position block date time timestamp frame lag index rt"
          + " reactiontime responsetime ratingtime duration timeelapsed simulated training counts"),

  /** What describes a person. */
  PERSONAL("age gender sex"),

  /** What describes a clip in a row for each clip. */
  DESIGN(
      "id contentid content assetid srcid hrcid videoid pvsid src source hrc ref reference isref"
          + " isreference codec kbps bitrate qp crf width height resolution fps framerate"),

  STATISTIC(
      "mos dmos mean average avg median sd std stdev stddev stderr deviation variance ci ci95 95ci"
          + " n count total totals grandtotal sum");

  /** Ends the title of the column that numbers the items of an unfolded list. */
  public static final String POSITION = ".position";

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern UNTITLED = Pattern.compile("(?i)|unnamed: ?\\d+");

  /** In their order of preference, where a table has several. */
  private final String titles;

  Titles(String titles) {
    this.titles = titles;
  }

  private static String plain(String title) {
    return PUNCTUATION
        .matcher(title.endsWith(POSITION) ? POSITION : title.toLowerCase(Locale.ROOT))
        .replaceAll("");
  }

  public boolean includes(String title) {
    return (" " + titles + " ").contains(" " + plain(title) + " ");
  }

  public static boolean isAnyOf(String title, Titles... kinds) {
    return Stream.of(kinds).anyMatch(kind -> kind.includes(title));
  }

  /** Whether a title is missing, or is what pandas writes for a missing one. */
  public static boolean isBlank(String title) {
    return UNTITLED.matcher(title).matches();
  }

  /** The table's column with the most preferred of these titles. */
  public Optional<Column> in(Table table) {
    List<String> present = table.titles().stream().filter(this::includes).toList();
    return present.stream()
        .min(
            Comparator.comparingInt(
                title -> (" " + titles + " ").indexOf(" " + plain(title) + " ")))
        .map(title -> table.cells(table.named(title)));
  }
}
