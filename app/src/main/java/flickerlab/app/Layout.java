package flickerlab.app;

import flickerlab.data.choices.ChoiceLayout;
import flickerlab.data.tables.GivenLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says how a table of ratings is laid out, where its titles do not. Columns go by their titles, in
 * any case. What is not said is inferred, and a table that leaves it in doubt is refused.
 */
public final class Layout {
  private @Nullable String subject;
  private List<String> clip = List.of();
  private @Nullable String vote;
  private @Nullable String time;
  private List<String> voters = List.of();
  private List<String> ignored = List.of();
  private @Nullable Boolean rowsAreSubjects;
  private final List<String> conditions = new ArrayList<>();
  private List<String> variables = List.of();
  private @Nullable String first;
  private @Nullable String second;
  private @Nullable String choice;
  private List<String> group = List.of();
  private @Nullable String firstWins;
  private @Nullable String tie;

  /** The column that names the subjects, or {@code file-name} if each file is one subject's. */
  public Layout subject(String column) {
    subject = column;
    return this;
  }

  /**
   * The columns that together name a clip. With a row for each subject, these are the clips' own
   * columns.
   */
  public Layout clip(List<String> columns) {
    clip = List.copyOf(columns);
    return this;
  }

  /** The column of votes or ratings in a long table. */
  public Layout vote(String column) {
    vote = column;
    return this;
  }

  /** The column of times in a table of traces. It counts frames if its title has "frame" in it. */
  public Layout time(String column) {
    time = column;
    return this;
  }

  /** The voters of a wide table. {@code FIRST..LAST} stands for those two and all between. */
  public Layout voters(List<String> names) {
    voters = List.copyOf(names);
    return this;
  }

  /** Columns or rows of a wide table that hold no votes. */
  public Layout ignore(List<String> names) {
    ignored = List.copyOf(names);
    return this;
  }

  /** Says what a wide table has a row for: {@code clips} or {@code subjects}. */
  public Layout rows(String what) {
    Step.require(
        what.equals("clips") || what.equals("subjects"),
        "--rows takes clips or subjects, not '" + what + "'");
    rowsAreSubjects = what.equals("subjects");
    return this;
  }

  /**
   * Reads only the rows that meet a condition: {@code COLUMN=VALUE}, or {@code COLUMN} for any
   * value. Conditions add up.
   */
  public Layout where(String condition) {
    conditions.add(condition);
    return this;
  }

  /** The variables to take from a MAT file. */
  public Layout variables(List<String> names) {
    variables = List.copyOf(names);
    return this;
  }

  /**
   * In a table of comparisons, the column of the first or left clip. The default is {@code first}.
   */
  public Layout first(String column) {
    first = column;
    return this;
  }

  /** The column of the other clip. The default is {@code second}. */
  public Layout second(String column) {
    second = column;
    return this;
  }

  /** The column that says which clip was chosen. The default is {@code choice}. */
  public Layout choice(String column) {
    choice = column;
    return this;
  }

  /**
   * The columns that together name a group with a scale of its own, or {@code none}. The default is
   * {@code group}.
   */
  public Layout group(List<String> columns) {
    group = List.copyOf(columns);
    return this;
  }

  /**
   * The code that means that the first clip was chosen, where the choices are not the clips' names.
   */
  public Layout firstWins(String code) {
    firstWins = code;
    return this;
  }

  /** The code that means that neither clip was preferred. */
  public Layout tie(String code) {
    tie = code;
    return this;
  }

  ChoiceLayout choices() {
    return new ChoiceLayout(first, second, choice, group, firstWins, tie);
  }

  /** What is said of a table of comparisons beside its {@link #choices}. */
  GivenLayout ofChoices() {
    Step.require(
        clip.isEmpty()
            && vote == null
            && time == null
            && voters.isEmpty()
            && ignored.isEmpty()
            && rowsAreSubjects == null,
        "a table of comparisons takes --first, --second and --choice, and not the options of a"
            + " table of ratings");
    return new GivenLayout(
        subject, clip, null, null, voters, ignored, null, List.copyOf(conditions), variables);
  }

  GivenLayout given(List<String> alsoIgnored) {
    Step.require(
        choices().equals(ChoiceLayout.NONE),
        "--first, --second, --choice, --group, --first-wins and --tie are for paired comparisons"
            + " alone");
    return new GivenLayout(
        subject,
        clip,
        vote,
        time,
        voters,
        Stream.concat(ignored.stream(), alsoIgnored.stream()).toList(),
        rowsAreSubjects,
        List.copyOf(conditions),
        variables);
  }
}
