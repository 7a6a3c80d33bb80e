package flickerlab.pipeline.simulation;

import flickerlab.model.observer.Habit;
import flickerlab.pipeline.Refusal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What simulated subjects are like.
 *
 * @param noise multiplies the differences between them and between their trials
 * @param habits how they move a slider; subjects who vote have no use for these
 */
public record Subjects(double noise, Set<Habit> habits) {
  public static final Subjects LIKE_PEOPLE = new Subjects(1, EnumSet.allOf(Habit.class));
  public static final Subjects TIDY = new Subjects(1, Set.of());

  public Subjects withNoise(double value) {
    return new Subjects(value, habits);
  }

  /** Reads the names of habits, or {@code all} or {@code none}. */
  public Subjects withHabits(List<String> names) {
    List<String> known = Stream.of(Habit.values()).map(Habit::key).toList();
    boolean isOneWord = names.equals(List.of("all")) || names.equals(List.of("none"));
    Refusal.require(
        isOneWord || known.containsAll(names),
        "'"
            + String.join(",", names)
            + "' is not a list of habits; use all, none, or some of "
            + String.join(", ", known));
    return new Subjects(
        noise,
        Stream.of(Habit.values())
            .filter(habit -> names.contains("all") || names.contains(habit.key()))
            .collect(Collectors.toSet()));
  }

  /** The words that follow the truth where a panel is marked as simulated. */
  String describe() {
    return "noise "
        + noise
        + (habits.isEmpty()
            ? ""
            : habits.stream()
                .sorted()
                .map(Habit::key)
                .collect(Collectors.joining(", ", "; habits: ", "")));
  }
}
