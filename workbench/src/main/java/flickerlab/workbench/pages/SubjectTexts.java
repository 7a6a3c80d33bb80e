package flickerlab.workbench.pages;

import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every text that a subject reads, as it is saved and as it has been edited. */
final class SubjectTexts {
  /** The parts of a session. */
  enum Group {
    SESSION("Instructions and messages"),
    SCALE("The scale"),
    FORM("The form for a new subject");

    final String title;

    Group(String title) {
      this.title = title;
    }
  }

  /** One text, or with {@code isList} several, of which each has a line. */
  record Entry(Group group, String key, String title, String saved, boolean isList) {}

  /** The titles of the keys under [texts], in the order in which a subject meets them. */
  private static final List<Map.Entry<String, String>> TITLES =
      List.of(
          Map.entry("lag", "Before the reaction test"),
          Map.entry("lag_retry", "If the reaction test is repeated"),
          Map.entry("gaze_check", "Before the eye tracker's check"),
          Map.entry("watch", "Before a clip"),
          Map.entry("follow", "Before a clip, when following the target"),
          Map.entry("free", "Before a clip, in free viewing"),
          Map.entry("target", "The target's name"),
          Map.entry("training", "The count of practice trials"),
          Map.entry("trial", "The count of trials"),
          Map.entry("loading", "While a clip loads"),
          Map.entry("start", "When it is ready"),
          Map.entry("vote", "The question"),
          Map.entry("vote_keys", "How to answer"),
          Map.entry("first", "The first of two clips"),
          Map.entry("second", "The second of two clips"),
          Map.entry("left", "The left of two clips"),
          Map.entry("right", "The right of two clips"),
          Map.entry("break", "At a break"),
          Map.entry("break_wait", "Until the break may end"),
          Map.entry("finished", "At the end"),
          Map.entry("paused", "In a pause"),
          Map.entry("paused_unsaved", "In a pause, with a trial not yet saved"),
          Map.entry("paused_keys", "The keys in a pause"),
          Map.entry("redo", "Before a trial is shown again"),
          Map.entry("redo_keys", "The keys for that"),
          Map.entry("unsaved", "If a trial cannot be saved"));

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> edited = new LinkedHashMap<>();

  SubjectTexts(Protocol protocol) {
    // With pairs, the question has a field of its own, beside the direction that must go with it.
    boolean hasPairs = protocol.task(null).choosesAClip();
    for (Map.Entry<String, String> title : TITLES) {
      String text = protocol.texts().byKey().get(title.getKey());
      if (text != null && !(hasPairs && title.getKey().equals("vote"))) {
        entries.add(
            new Entry(Group.SESSION, "texts." + title.getKey(), title.getValue(), text, false));
      }
    }
    if (!hasPairs) {
      entries.add(
          new Entry(
              Group.SCALE,
              "session.scale_labels",
              "Its labels from the bottom up, one on each line",
              String.join("\n", protocol.session().scaleLabels()),
              true));
    }
    Protocol.Details form = protocol.details();
    addToForm("heading", "Heading", form.heading());
    addToForm("note", "Note on what is stored", form.note());
    addToForm("age", form.age());
    addToForm("acuity", form.acuity());
    addToForm("colour_vision", form.colourVision());
    addToForm(
        "photosensitivity",
        "Notice of photosensitive epilepsy (empty for none)",
        form.photosensitivity());
    addToForm("consent", "Consent", form.consent());
    addToForm("keys", "The keys", form.keys());
    addToForm("start", "The button", form.start());
  }

  private void addToForm(String key, String title, String text) {
    entries.add(new Entry(Group.FORM, "details." + key, title, text, false));
  }

  private void addToForm(String key, Protocol.Question question) {
    entries.add(
        new Entry(
            Group.FORM,
            "details." + key,
            "The question on " + key.replace('_', ' ') + ", and then an answer on each line",
            question.title() + "\n" + String.join("\n", question.answers()),
            true));
  }

  List<Entry> in(Group group) {
    return entries.stream().filter(entry -> entry.group == group).toList();
  }

  void set(String key, String text) {
    edited.put(key, text);
  }

  private List<Entry> changed() {
    return entries.stream()
        .filter(entry -> !edited.getOrDefault(entry.key, entry.saved).equals(entry.saved))
        .toList();
  }

  boolean isChanged() {
    return !changed().isEmpty();
  }

  ProtocolEdit applyTo(ProtocolEdit edit) {
    ProtocolEdit result = edit;
    for (Entry entry : changed()) {
      String text = edited.getOrDefault(entry.key, entry.saved);
      result =
          entry.isList
              ? result.withTexts(
                  entry.key,
                  text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList())
              : result.withText(entry.key, text);
    }
    return result;
  }
}
