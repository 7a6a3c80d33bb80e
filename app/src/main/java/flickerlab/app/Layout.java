package flickerlab.app;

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

  GivenLayout given(List<String> alsoIgnored) {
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
