package flickerlab.app;

/** What a step returns. Results are for reading: a later version may add to their components. */
public interface StepResult {
  /** The result as plain-text tables. */
  String asText();

  /** As {@code --json} prints it, with keys in snake case. */
  default String asJson() {
    return Json.write(this);
  }
}
