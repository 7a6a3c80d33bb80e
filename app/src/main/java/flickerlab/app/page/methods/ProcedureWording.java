package flickerlab.app.page.methods;

import flickerlab.protocols.Protocol;
import flickerlab.report.text.Prose;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The words that a rating method gives to the sentences which every methods paragraph has. */
interface ProcedureWording {
  /** Says what became of the sources themselves, in words that can follow "each also". */
  default String useOfReferences() {
    return "shown as a hidden reference";
  }

  /**
   * Says what the subjects did, in words that can follow "who saw the clips in a random order,".
   * {@code asRun} holds the protocols that their sittings stored.
   */
  String task(List<Protocol> asRun);

  /** What subjects were screened on, beside late frames. */
  List<String> screeningCriteria();

  /** Names the scales of some protocols, with their labels. */
  static String scales(List<Protocol> asRun) {
    return each(
        asRun,
        protocol ->
            (protocol.session().categories() ? "the categories " : "a scale from 0 to 100 marked ")
                + Prose.list(protocol.session().scaleLabels()));
  }

  /** Joins what differs between some protocols. */
  static String each(List<Protocol> asRun, Function<Protocol, String> words) {
    return asRun.stream().map(words).distinct().collect(Collectors.joining(", or "));
  }

  static List<String> bt500IfAsked(Protocol protocol) {
    return protocol.screening().bt500() ? List.of("the test of ITU-R BT.500") : List.of();
  }
}
