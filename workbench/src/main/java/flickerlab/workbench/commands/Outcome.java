package flickerlab.workbench.commands;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.messages.Message;

/** How a command ended. */
public sealed interface Outcome {
  /** {@code result} is what the command prints with {@code --json}. */
  record Done(JsonNode result) implements Outcome {}

  /** It was stopped, and kept what it had finished. */
  record Cancelled() implements Outcome {}

  /** It was refused, or it broke down. */
  record Failed(Message message) implements Outcome {}
}
