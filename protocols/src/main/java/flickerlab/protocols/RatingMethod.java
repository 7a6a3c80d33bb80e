package flickerlab.protocols;

import java.util.List;
import java.util.Optional;

/**
 * How subjects give their opinion.
 *
 * <p>Other code never asks which method it has. It asks for one of the facts here, or it takes the
 * method's own class for a layer from {@link #match}. A new method is a new case in {@link Cases},
 * for which the compiler then demands a trial, ratings, scoring and wording.
 */
public sealed interface RatingMethod {
  List<RatingMethod> ALL = List.of(new Continuous(), new AcrHr(), new Dcr(), new Pc());

  /** A function of the rating method, with one case for each method. */
  interface Cases<T> {
    T continuous();

    T acrHr();

    T dcr();

    T pc();
  }

  <T> T match(Cases<T> cases);

  /** The value of {@code method} in a protocol. */
  String key();

  /**
   * The name of the ready-made protocol, which also gives this method's keys and their defaults.
   */
  String readyMadeProtocol();

  /** The tasks that subjects can be given, with the default first. No two methods share a task. */
  List<Task> tasks();

  /** Whether each source needs its object marked before it can be rated. */
  boolean needsObject();

  /** Whether a lab can add distorted clips of its own, in place of generated ones. */
  boolean takesOwnClips();

  /** Why the flicker model cannot be fitted to such ratings; empty if it can. */
  Optional<String> obstacleToFlickerModel();

  /** Why an eye tracker's recording has no use with this method; empty if it has. */
  Optional<String> obstacleToGaze();

  static RatingMethod ofTask(Task task) {
    return ALL.stream().filter(method -> method.tasks().contains(task)).findFirst().orElseThrow();
  }

  /** The subject moves a slider throughout each clip. */
  record Continuous() implements RatingMethod {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.continuous();
    }

    @Override
    public String key() {
      return "continuous";
    }

    @Override
    public String readyMadeProtocol() {
      return "motion-silencing";
    }

    @Override
    public List<Task> tasks() {
      return List.of(Task.FOLLOW, Task.FREE);
    }

    @Override
    public boolean needsObject() {
      return true;
    }

    @Override
    public boolean takesOwnClips() {
      return false;
    }

    @Override
    public Optional<String> obstacleToFlickerModel() {
      return Optional.empty();
    }

    @Override
    public Optional<String> obstacleToGaze() {
      return Optional.empty();
    }
  }

  /** A method whose trial ends in one answer. Its ready-made protocol is named after it. */
  sealed interface AnswerAfterwards extends RatingMethod {
    @Override
    default String readyMadeProtocol() {
      return key();
    }

    @Override
    default boolean needsObject() {
      return false;
    }

    @Override
    default boolean takesOwnClips() {
      return true;
    }

    @Override
    default Optional<String> obstacleToFlickerModel() {
      return Optional.of(
          "its subjects vote, and the flicker model needs continuous ratings; 'flickerlab evaluate'"
              + " compares metrics with votes");
    }

    @Override
    default Optional<String> obstacleToGaze() {
      return Optional.of(
          "gaze belongs to the follow and free tasks, and this study's subjects vote");
    }
  }

  /** The subject votes once after each clip, and the references are hidden among the clips. */
  record AcrHr() implements AnswerAfterwards {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.acrHr();
    }

    @Override
    public String key() {
      return "acr-hr";
    }

    @Override
    public List<Task> tasks() {
      return List.of(Task.VOTE);
    }
  }

  /**
   * The subject sees the reference and then a test clip, and votes on how much that is impaired.
   */
  record Dcr() implements AnswerAfterwards {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.dcr();
    }

    @Override
    public String key() {
      return "dcr";
    }

    @Override
    public List<Task> tasks() {
      return List.of(Task.IMPAIRMENT);
    }
  }

  /** The subject sees two clips of one source, and chooses one. */
  record Pc() implements AnswerAfterwards {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.pc();
    }

    @Override
    public String key() {
      return "pc";
    }

    @Override
    public List<Task> tasks() {
      return List.of(Task.COMPARE);
    }
  }
}
