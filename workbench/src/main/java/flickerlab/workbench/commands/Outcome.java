package flickerlab.workbench.commands;

import com.fasterxml.jackson.databind.JsonNode;

/** How a command ended. */
public sealed interface Outcome {
  /** {@code result} is what the command prints with {@code --json}. */
  record Done(JsonNode result) implements Outcome {}

  /** It was stopped, and kept what it had finished. */
  record Cancelled() implements Outcome {}

  /** {@code message} is in the command line's words. */
  record Failed(String message) implements Outcome {}
}
