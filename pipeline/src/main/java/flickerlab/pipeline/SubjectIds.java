package flickerlab.pipeline;

import flickerlab.data.Study;
import flickerlab.messages.Action;
import flickerlab.messages.Message;

/** The rules for a subject's ID. A refusal names the {@code input} that gave it. */
public final class SubjectIds {
  private static final int MAX_ID_LENGTH = 64;

  private SubjectIds() {}

  public static void requireValid(Object input, String id) {
    Refusal.require(
        !id.isEmpty()
            && id.equals(id.strip())
            && id.length() <= MAX_ID_LENGTH
            && id.chars().noneMatch(Character::isISOControl),
        Message.of(
            input,
            " needs an ID of 1 to " + MAX_ID_LENGTH + " characters, with no space at either end"));
  }

  /**
   * Windows turns each letter of an argument that its code page lacks into a question mark, and
   * other systems turn it into U+FFFD, so two people's IDs could become one.
   */
  public static void requireUnmangled(Object input, String id) {
    Refusal.require(
        !isMangled(id),
        Message.of(
            input,
            " is '"
                + id
                + "', and an ID may not hold '?', which is what Windows makes of a letter outside"
                + " its code page; use letters from A to Z and digits"));
  }

  /** Refuses an ID that no person in the study has. */
  public static void requirePerson(Study study, String id) {
    Refusal.require(
        study.ratings().subject(id).filter(found -> !found.isSimulated()).isPresent(),
        study.folder(),
        "no person has the ID '" + id + "'; ",
        Action.SHOW_STATUS,
        " lists the sessions");
  }

  public static boolean isMangled(String id) {
    return id.contains("?") || id.contains("\uFFFD");
  }
}
