package flickerlab.messages;

/**
 * One piece of a {@link Message}.
 *
 * @param name the words, the path, or the name of the input, the protocol's key or the action
 * @param detail what the kind says of it, or else the empty text
 */
public record Part(Kind kind, String name, String detail) {
  /** What a part stands for. */
  public enum Kind {
    /** Words that read the same everywhere, which include the user's own text. */
    WORDS,

    /** A file or a folder. */
    FILE,

    /** An input, with any value of it as the detail. */
    INPUT,

    /** The advice to give an input, with any value for it as the detail. */
    REQUEST,

    /** A key of the protocol, with its place in the file as the detail. */
    SETTING,

    /** An {@link Action}. */
    ACTION,

    /** The advice to take an action. */
    ORDER
  }

  public static Part setting(String key, String place) {
    return new Part(Kind.SETTING, key, place);
  }

  /** The words for the command line, which the Java API uses too. Only this spells a flag. */
  @Override
  public String toString() {
    String option = "--" + name + (detail.isEmpty() ? "" : " " + detail);
    return switch (kind) {
      case WORDS, FILE -> name;
      case INPUT -> option;
      case REQUEST -> "give " + option;
      case SETTING -> (detail.isEmpty() ? "" : detail + ": ") + "'" + name + "'";
      case ACTION -> "'flickerlab " + Action.valueOf(name).command + "'";
      case ORDER -> "run 'flickerlab " + Action.valueOf(name).command + "'";
    };
  }
}
