package flickerlab.ingest.rules;

import static flickerlab.ingest.options.LayoutOption.FILE_PATTERN;
import static flickerlab.ingest.options.LayoutOption.IGNORE;
import static flickerlab.ingest.options.LayoutOption.SUBJECT;

import flickerlab.ingest.options.Doubt;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.tables.Column;
import flickerlab.ingest.tables.Grouping;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.Table;
import flickerlab.ingest.tables.Titles;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The third rule: people are counted, and not files or positions. */
public final class People {
  /** What stands between the parts of a file's name: punctuation, or a word after a number. */
  private static final Pattern JOINT = Pattern.compile("[^\\p{L}\\p{N}]|(?<=\\d)\\p{L}{3,}");

  private static final int LONGEST_NAME = 24;

  private People() {}

  /**
   * Refuses subjects that were taken from files whose names look like the sessions of fewer people,
   * and an ID that has rated one thing in two files. That may be one person twice, but just as well
   * an ID that was left at its default, or two labs that both count from 1.
   *
   * @param answers the {@code rows} by subject and by what was rated
   */
  public static void requireOneEach(
      Table table, Column subject, int[] rows, Grouping answers, GivenLayout given) {
    if (given.has(SUBJECT, FILE_PATTERN)) {
      return;
    }
    if (subject.index() == Table.FILE_NAME) {
      requireNoSessions(table, subject.values());
    } else if (answers.hasRepeats()
        && table.cells(Table.FILE_NAME).grouping().at(rows).variesWithin(answers)) {
      throw new Doubt(
              table.file(),
              "one ID under "
                  + subject.label()
                  + " has rated the same clip in two files, and may be one person or two")
          .offer(GivenLayout.of(SUBJECT, table.spell(subject.index())))
          .offer(GivenLayout.of(SUBJECT, Table.FILE_NAME_TITLE), 1, "");
    }
    subject.values().stream()
        .filter(name -> name.length() > 2 && Titles.STATISTIC.includes(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new Doubt(
                      table.file(), "has a subject '" + name + "', which is named as a statistic")
                  .offer(GivenLayout.of(IGNORE, name))
                  .offer(GivenLayout.of(SUBJECT, table.spell(subject.index())));
            });
  }

  /**
   * The files look like sessions if the first part in which their names differ is shared by
   * several.
   */
  private static void requireNoSessions(Table table, List<String> files) {
    Doubt doubt =
        new Doubt(
            table.file(),
            "its files, " + Names.some(files, 3) + ", may be the sessions of fewer people");
    for (String joint :
        JOINT.matcher(files.get(0)).results().map(MatchResult::group).distinct().toList()) {
      List<List<String>> parts =
          files.stream().map(name -> List.of(name.split(Pattern.quote(joint), -1))).toList();
      IntSummaryStatistics lengths = parts.stream().mapToInt(List::size).summaryStatistics();
      IntToLongFunction distinct =
          place -> parts.stream().map(name -> name.get(place)).distinct().count();
      List<Integer> varying =
          IntStream.range(0, lengths.getMin())
              .filter(place -> distinct.applyAsLong(place) > 1)
              .boxed()
              .toList();
      if (varying.size() > 1 && distinct.applyAsLong(varying.get(0)) < files.size()) {
        for (int place :
            varying.stream().filter(each -> distinct.applyAsLong(each) < files.size()).toList()) {
          int other = varying.get(place == varying.get(0) ? 1 : 0);
          Stream.of("session", "clip")
              .filter(role -> role.equals("session") || Titles.CLIP.in(table).isEmpty())
              .forEach(
                  role ->
                      doubt.offer(
                          GivenLayout.of(
                              FILE_PATTERN,
                              pattern(joint, lengths, Map.of(place, "subject", other, role))),
                          (place == varying.get(0) ? 0 : 2) + (role.equals("clip") ? 1 : 0),
                          ""));
        }
      }
    }
    if (!doubt.candidates().isEmpty()) {
      throw doubt.offer(GivenLayout.of(SUBJECT, Table.FILE_NAME_TITLE), 1, "");
    }
  }

  /** A template for names that all have as many parts, and otherwise a regular expression. */
  private static String pattern(
      String joint, IntSummaryStatistics lengths, Map<Integer, String> roles) {
    IntStream places = IntStream.range(0, lengths.getMin());
    if (lengths.getMin() == lengths.getMax()) {
      return places
          .mapToObj(place -> roles.containsKey(place) ? "{" + roles.get(place) + "}" : "*")
          .collect(Collectors.joining(joint));
    }
    String between = joint.matches("[\\w -]+") ? joint : "[" + joint + "]";
    return places
            .mapToObj(
                place -> roles.containsKey(place) ? "(?<" + roles.get(place) + ">.+?)" : ".*?")
            .collect(Collectors.joining(between))
        + "("
        + between
        + ".*)?";
  }

  /** Says how many there are, with the first few, as in "4 subjects (ann, bo, cy and 1 more)". */
  public static String counted(List<String> names, String what) {
    return names.size()
        + " "
        + what
        + (names.size() == 1 ? "" : "s")
        + " ("
        + Names.some(
            names.stream()
                .map(
                    name ->
                        name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name)
                .toList(),
            3)
        + ")";
  }

  /** Says how many subjects there are, and how many answers each gave. */
  public static String withCounts(Map<String, Integer> answersOf, String what) {
    IntSummaryStatistics counts =
        answersOf.values().stream().mapToInt(count -> count).summaryStatistics();
    return counted(List.copyOf(answersOf.keySet()), "subject")
        + " with "
        + (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "")
        + counts.getMax()
        + " "
        + what
        + (counts.getMax() == 1 ? "" : "s")
        + (answersOf.size() > 1 ? " each" : "");
  }
}
