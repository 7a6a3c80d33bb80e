package flickerlab.messages;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A refusal or a warning. Its files, inputs and actions stay apart from its words, so that the
 * window can name its own fields and buttons, and put it beside the right one, without reading it.
 */
public record Message(List<Part> parts) {
  /**
   * Joins some pieces. A {@link Path}, an {@link Input}, an {@link Action}, a {@link Part} or
   * another message keeps its meaning, and anything else becomes words.
   */
  public static Message of(Object... pieces) {
    return new Message(Stream.of(pieces).flatMap(Message::partsOf).toList());
  }

  /** A message on a file, which starts with its path. */
  public static Message about(Path file, Object... pieces) {
    return of(file, ": ", of(pieces));
  }

  private static Stream<Part> partsOf(Object piece) {
    if (piece instanceof Message message) {
      return message.parts.stream();
    }
    if (piece instanceof Part part) {
      return Stream.of(part);
    }
    if (piece instanceof Input input) {
      return Stream.of(input.of(""));
    }
    if (piece instanceof Action action) {
      return Stream.of(new Part(Part.Kind.ACTION, action.name(), ""));
    }
    return Stream.of(
        new Part(piece instanceof Path ? Part.Kind.FILE : Part.Kind.WORDS, piece.toString(), ""));
  }

  /** The words for the command line. */
  @Override
  public String toString() {
    return parts.stream().map(Part::toString).collect(Collectors.joining());
  }

  /** A listener that wants whole messages, where it would otherwise get their words. */
  public interface Receiver {
    void warning(Message message);
  }
}
