package flickerlab.protocols;

import java.util.regex.Pattern;

/** Takes what is about flicker out of a ready-made protocol, for a study of the lab's own clips. */
public final class OwnClipProtocols {
  private static final String QUESTION = "Which had the better picture quality?";

  private static final Pattern FLICKER_STIMULI =
      Pattern.compile("(?s)# A source that is added with.*?(?=\\[display])");

  private static final String NO_STIMULI =
      """
      [stimuli]
      # No flicker is generated. The conditions are your own clips, which 'flickerlab encodes' adds.
      conditions = []

      """;

  private OwnClipProtocols() {}

  /** The protocol must be ready-made, and its method must take the lab's own clips. */
  public static Protocol of(Protocol readyMade) {
    String text =
        FLICKER_STIMULI
            .matcher(readyMade.text())
            .replaceFirst(NO_STIMULI)
            .replace("flickered more?", "looked worse?")
            .replace(
                "# This stands above the consent box.",
                "# If your clips flash or flicker, put a warning of photosensitive epilepsy here.\n"
                    + "# It stands above the consent box.");
    ProtocolEdit edit = new ProtocolEdit(text).withText("details.photosensitivity", "");
    return ProtocolFile.parse(
        readyMade.name(),
        (asksAboutFlicker(readyMade) ? edit.withText("texts.vote", QUESTION) : edit).text());
  }

  /** Whether a protocol still has the ready-made question of which clip flickered less. */
  public static boolean asksAboutFlicker(Protocol protocol) {
    return protocol.task(null).choosesAClip()
        && protocol.texts().get("vote").equals(readyMade(protocol).texts().get("vote"));
  }

  /**
   * Whether a protocol still has the ready-made notice, which tells subjects that clips flicker.
   */
  public static boolean warnsOfFlicker(Protocol protocol) {
    return protocol
        .details()
        .photosensitivity()
        .equals(readyMade(protocol).details().photosensitivity());
  }

  private static Protocol readyMade(Protocol protocol) {
    return ProtocolFile.readyMade(protocol.method().readyMadeProtocol());
  }
}
