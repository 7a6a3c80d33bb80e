package flickerlab.workbench.commands;

import flickerlab.messages.Action;
import flickerlab.messages.Message;
import flickerlab.messages.Part;
import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words a message for someone who sees a form, and finds the field that it is about.
 *
 * @param inputs the form's fields, by the name of the input or the protocol's key that each stands
 *     for
 */
public record WindowWords(Map<String, Input> inputs) {
  /** A field as the user sees it. */
  public record Input(String title, boolean isTickBox, String value) {}

  /** The words, and the name of the field that they belong beside. */
  public record Worded(String text, Optional<String> field) {}

  /** For what is said of no form in particular. */
  public static final WindowWords WITHOUT_FORM = new WindowWords(Map.of());

  /** The titles of the inputs that a message may name when they are on another page. */
  private static final Map<String, String> ELSEWHERE =
      Map.of(
          "fps",
          "Frame rate",
          "resize",
          "Resize",
          "start",
          "First frame",
          "frames",
          "Frames to keep",
          "training",
          "Practice only",
          "name",
          "Name");

  public Worded of(Message message) {
    String text = message.parts().stream().map(this::words).collect(Collectors.joining());
    boolean startsWithWords =
        message.parts().stream().limit(1).allMatch(part -> part.kind() == Part.Kind.WORDS);
    return new Worded(sentence(text, startsWithWords), field(message));
  }

  /** An input that the message names comes before a field that only holds the file it is about. */
  private Optional<String> field(Message message) {
    Stream<String> named =
        message.parts().stream()
            .filter(
                part ->
                    Set.of(Part.Kind.INPUT, Part.Kind.REQUEST, Part.Kind.SETTING)
                        .contains(part.kind()))
            .map(Part::name)
            .filter(inputs::containsKey);
    Stream<String> holding =
        message.parts().stream()
            .filter(part -> part.kind() == Part.Kind.FILE)
            .flatMap(
                file ->
                    inputs.entrySet().stream()
                        .filter(input -> input.getValue().value.equals(file.name())))
            .map(Map.Entry::getKey);
    return Stream.concat(named, holding).findFirst();
  }

  private String words(Part part) {
    return switch (part.kind()) {
      case WORDS -> part.name();
      case FILE -> new File(part.name()).getName();
      case INPUT ->
          title(part).map(title -> (title + " " + part.detail()).strip()).orElse(part.toString());
      case REQUEST -> title(part).map(title -> request(part, title)).orElse(part.toString());
      case SETTING -> inputs.containsKey(part.name()) ? title(part).orElseThrow() : part.toString();
      case ACTION -> place(Action.valueOf(part.name()));
      case ORDER -> "use " + place(Action.valueOf(part.name()));
    };
  }

  private Optional<String> title(Part part) {
    return Optional.ofNullable(inputs.get(part.name()))
        .map(Input::title)
        .or(() -> Optional.ofNullable(ELSEWHERE.get(part.name())))
        .map(title -> "“" + title + "”");
  }

  private String request(Part part, String title) {
    Input input = inputs.get(part.name());
    if (input != null && input.isTickBox) {
      return "tick " + title;
    }
    return part.detail().isEmpty() ? "fill in " + title : "set " + title + " to " + part.detail();
  }

  private static String place(Action action) {
    return switch (action) {
      case MAKE_STUDY -> "“New study”";
      case ADD_SOURCE -> "the Sources page";
      case ADD_VARIED_SCENE -> "“Generate a scene”";
      case ADD_ENCODES -> "“Add the encodes” on the Sources page";
      case MARK -> "“Mark the object” on the Sources page";
      case BUILD_STIMULI -> "“Build the stimuli” on the Stimuli page";
      case RUN_SESSION, SHOW_STATUS -> "the Subjects page";
      case SIMULATE -> "“Add simulated subjects” on the Results page";
      case FIND_POWER -> "the command 'flickerlab simulate --power'";
      case REPLACE_GAZE -> "“Replace gaze” on the Subjects page";
      case EXCLUDE -> "“Exclude”";
      case ERASE -> "“Erase” on the Subjects page";
      case CHECK_COMPUTER -> "“Test this computer's timing” on the Study page";
    };
  }

  private static String sentence(String text, boolean withCapital) {
    String whole = text.endsWith(".") ? text : text + ".";
    return withCapital ? Character.toUpperCase(whole.charAt(0)) + whole.substring(1) : whole;
  }
}
