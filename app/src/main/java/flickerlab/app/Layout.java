package flickerlab.app;

import static flickerlab.ingest.options.LayoutOption.CHOICE;
import static flickerlab.ingest.options.LayoutOption.CLIP;
import static flickerlab.ingest.options.LayoutOption.FILE_PATTERN;
import static flickerlab.ingest.options.LayoutOption.FIRST;
import static flickerlab.ingest.options.LayoutOption.FIRST_WINS;
import static flickerlab.ingest.options.LayoutOption.GROUP;
import static flickerlab.ingest.options.LayoutOption.HEADER;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.LOSER;
import static flickerlab.ingest.options.LayoutOption.NO_HEADER;
import static flickerlab.ingest.options.LayoutOption.ROWS;
import static flickerlab.ingest.options.LayoutOption.SECOND;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;
import static flickerlab.ingest.options.LayoutOption.TIE;
import static flickerlab.ingest.options.LayoutOption.TIME;
import static flickerlab.ingest.options.LayoutOption.TRANSPOSE;
import static flickerlab.ingest.options.LayoutOption.UNFOLD;
import static flickerlab.ingest.options.LayoutOption.VARIABLE;
import static flickerlab.ingest.options.LayoutOption.VOTE;
import static flickerlab.ingest.options.LayoutOption.VOTERS;
import static flickerlab.ingest.options.LayoutOption.WHERE;
import static flickerlab.ingest.options.LayoutOption.WINNER;

import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.LayoutOption;
import java.util.List;

/**
 * Says how a table of ratings is laid out, where its titles do not. Columns go by their titles, in
 * any case, or as {@code column 3}. A table that leaves the rest in doubt is refused.
 */
public final class Layout {
  private GivenLayout given = GivenLayout.NONE;

  private Layout set(LayoutOption option, String value) {
    return set(option, List.of(value));
  }

  private Layout set(LayoutOption option, List<String> values) {
    given =
        values.isEmpty()
            ? given.without(option)
            : given.with(option, values.stream().distinct().toList());
    return this;
  }

  /**
   * The column that names the subjects, or several with commas between. It is {@code file-name} if
   * each file is one subject's, and {@code none} if nothing names them.
   */
  public Layout subject(String column) {
    return set(SUBJECT, column);
  }

  /**
   * The columns that together name a clip. With a row for each subject, these are the clips' own
   * columns.
   */
  public Layout clip(List<String> columns) {
    return set(CLIP, columns);
  }

  /** The column of votes or ratings in a long table. */
  public Layout vote(String column) {
    return set(VOTE, column);
  }

  /** The column of times in a table of traces. It counts frames if its title has "frame" in it. */
  public Layout time(String column) {
    return set(TIME, column);
  }

  /** The voters of a wide table. {@code FIRST..LAST} stands for those two and all between. */
  public Layout voters(List<String> names) {
    return set(VOTERS, names);
  }

  /**
   * Columns or rows that are not to be read. Repeats that differ only in such a column are pooled.
   */
  public Layout ignore(List<String> names) {
    return set(IGNORE, names);
  }

  /** Says what a wide table has a row for: {@code clips} or {@code subjects}. */
  public Layout rows(String what) {
    Step.require(
        what.equals("clips") || what.equals("subjects"),
        "--rows takes clips or subjects, not '" + what + "'");
    return set(ROWS, what);
  }

  /**
   * Reads only the rows that meet a condition: {@code COLUMN=VALUE}, or {@code COLUMN} for any
   * value. Conditions add up.
   */
  public Layout where(String condition) {
    given = given.adding(WHERE, List.of(condition));
    return this;
  }

  /** Says whether the first row holds titles. Without them, columns go by their numbers, from 1. */
  public Layout header(boolean isThere) {
    given = given.without(HEADER, NO_HEADER).with(isThere ? HEADER : NO_HEADER);
    return this;
  }

  /** Exchanges the rows and the columns of each file. */
  public Layout transpose(boolean value) {
    given = value ? given.with(TRANSPOSE) : given.without(TRANSPOSE);
    return this;
  }

  /** The columns whose cells hold lists. Each item gets a row of its own. */
  public Layout unfold(List<String> columns) {
    return set(UNFOLD, columns);
  }

  /**
   * Takes columns from the files' names, with a template such as {@code {subject}_day{session}} or
   * a regular expression with named groups.
   */
  public Layout filePattern(String text) {
    return set(FILE_PATTERN, text);
  }

  /** The variables to take from a MAT file. */
  public Layout variables(List<String> names) {
    return set(VARIABLE, names);
  }

  /**
   * In a table of comparisons, the column of the first or left clip, or several with commas
   * between. The default is {@code first}.
   */
  public Layout first(String column) {
    return set(FIRST, column);
  }

  /** The same for the other clip. The default is {@code second}. */
  public Layout second(String column) {
    return set(SECOND, column);
  }

  /** The column that says which clip was chosen. The default is {@code choice}. */
  public Layout choice(String column) {
    return set(CHOICE, column);
  }

  /** In place of those three, the column of the chosen clip. The default is {@code winner}. */
  public Layout winner(String column) {
    return set(WINNER, column);
  }

  /** The column of the clip that was not chosen. The default is {@code loser}. */
  public Layout loser(String column) {
    return set(LOSER, column);
  }

  /**
   * The columns whose values part clips of one name, or {@code none}. Each group of comparisons has
   * a scale of its own, and there the default is {@code group}.
   */
  public Layout group(List<String> columns) {
    return set(GROUP, columns);
  }

  /**
   * The code that means that the first clip was chosen, where the choices are not the clips' names.
   */
  public Layout firstWins(String code) {
    return set(FIRST_WINS, code);
  }

  /** The code that means that neither clip was preferred. */
  public Layout tie(String code) {
    return set(TIE, code);
  }

  GivenLayout ofChoices() {
    Step.require(
        !given.has(CLIP, VOTE, TIME, VOTERS, ROWS),
        "a table of comparisons takes --first, --second and --choice, and not the options of a"
            + " table of ratings");
    Step.require(
        !given.has(WINNER, LOSER) || !given.has(FIRST, SECOND, CHOICE),
        "give --winner and --loser, or --first, --second and --choice, and not both kinds");
    return given;
  }

  GivenLayout ofRatings() {
    Step.require(
        !given.has(FIRST, SECOND, CHOICE, WINNER, LOSER, FIRST_WINS, TIE),
        "--first, --second, --choice, --winner, --loser, --first-wins and --tie are for paired"
            + " comparisons alone");
    return given;
  }

  GivenLayout ofScores() {
    Step.require(
        !given.has(SUBJECT, VOTE, TIME, VOTERS, ROWS, GROUP),
        "a table of scores has no subjects, votes, times or groups to name");
    return ofRatings();
  }
}
