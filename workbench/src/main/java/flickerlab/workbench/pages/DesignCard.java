package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.fold;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.plain;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The method and the flicker conditions. */
final class DesignCard {
  private record Row(TextField qp, TextField hertz) {}

  /** A field, the protocol's section that holds its key, and whether its value is a number. */
  private record Setting(String section, boolean isNumber, Field field) {
    ProtocolEdit applyTo(ProtocolEdit edit) {
      String key = section + "." + field.key();
      return isNumber ? edit.withNumber(key, field.value()) : edit.withText(key, field.value());
    }
  }

  private final Protocol protocol;
  private final List<Row> rows = new ArrayList<>();
  private final FlowPane conditions = new FlowPane(8, 6);
  private final List<Map.Entry<String, String>> savedConditions;
  private final List<Setting> settings = new ArrayList<>();
  private final Field goodQp;
  private final List<Region> ofPairs;

  DesignCard(Form form, Protocol protocol) {
    this.protocol = protocol;
    goodQp = number("stimuli", Field.text("good_qp", "_Good QP", "" + protocol.goodQp()));
    ofPairs = protocol.task(null).choosesAClip() ? pairFields(protocol.pairs()) : List.of();
    settings.forEach(setting -> form.add(setting.field));
    protocol
        .conditions()
        .forEach(condition -> addRow("" + condition.poorQp(), plain(condition.hertz(), 6)));
    savedConditions = typedConditions();
    form.alsoNames("qp", "Poor QP");
    form.alsoNames("hz", "Hz");
    form.alsoNames("conditions", "Conditions");
  }

  private Field number(String section, Field field) {
    settings.add(new Setting(section, true, field.required()));
    return field;
  }

  private Field words(String section, Field field) {
    settings.add(new Setting(section, false, field.required()));
    return field;
  }

  private List<Region> pairFields(Protocol.Pairs pairs) {
    return List.of(
        abreast(
            words("texts", Field.text("vote", "_Question", protocol.texts().get("vote"))),
            words(
                "session",
                Field.choice(
                    "chosen",
                    "It asks for",
                    List.of(
                        Map.entry("better", "The better clip"),
                        Map.entry("worse", "The worse clip")),
                    pairs.chosenIsBetter() ? "better" : "worse"))),
        abreast(
            words(
                "session",
                Field.choice(
                    "presentation",
                    "The clips _play",
                    List.of(
                        Map.entry("in-turn", "One after the other"),
                        Map.entry("side-by-side", "Side by side")),
                    pairs.sideBySide() ? "side-by-side" : "in-turn")),
            number(
                "session",
                Field.text(
                    "pairs_per_source",
                    "Pairs of each source (0 is all)",
                    "" + pairs.perSource()))));
  }

  private void addRow(String qp, String hertz) {
    Row row = new Row(small(qp, "Poor QP"), small(hertz, "Flicker frequency in hertz"));
    HBox shown = new HBox(5, new Label("QP"), row.qp, new Label("at"), row.hertz, new Label("Hz"));
    shown.setAlignment(Pos.CENTER_LEFT);
    Button remove =
        button(
            "Remove",
            () -> {
              rows.remove(row);
              conditions.getChildren().remove(shown);
            },
            "flat",
            "small");
    remove.setAccessibleText("Remove this condition");
    shown.getChildren().add(remove);
    rows.add(row);
    conditions.getChildren().add(shown);
  }

  private static TextField small(String text, String name) {
    TextField field = new TextField(text);
    field.setPrefWidth(50);
    field.setAccessibleText(name);
    field.getStyleClass().add("small");
    return field;
  }

  Region build() {
    MethodWords method = MethodWords.of(protocol.method());
    VBox card = card(method.title(), hint(method.explanation()));
    card.getChildren().addAll(ofPairs);
    goodQp.setMaxWidth(200);
    Node[] flicker = {
      hint(
          (savedConditions.isEmpty()
                  ? ""
                  : "These start as the standard design, and can be left as they are. ")
              + "Each makes a clip flicker by switching between the good QP and a poorer one, so"
              + " many times a second (Hz). QP is the strength of the compression."),
      conditions,
      button("Add a conditio_n", () -> addRow("", "5"), "small"),
      goodQp
    };
    card.getChildren().add(text("Conditions", "text-bold"));
    if (savedConditions.isEmpty()) {
      card.getChildren()
          .addAll(
              hint("They are your own encodes, which you add on the Sources page."),
              fold("Generated flicker, for sources without encodes", flicker));
    } else {
      card.getChildren().addAll(flicker);
    }
    return card;
  }

  private List<Map.Entry<String, String>> typedConditions() {
    return rows.stream().map(row -> Map.entry(row.qp.getText(), row.hertz.getText())).toList();
  }

  private boolean areConditionsChanged() {
    return !typedConditions().equals(savedConditions);
  }

  private List<Setting> changedSettings() {
    return settings.stream().filter(setting -> setting.field.isChanged()).toList();
  }

  boolean isChanged() {
    return areConditionsChanged() || !changedSettings().isEmpty();
  }

  /** Changes only what the user has changed, so that an edit of the file made meanwhile stays. */
  ProtocolEdit applyTo(ProtocolEdit edit) {
    ProtocolEdit changed = edit;
    for (Setting setting : changedSettings()) {
      changed = setting.applyTo(changed);
    }
    return areConditionsChanged() ? changed.withConditions(typedConditions()) : changed;
  }
}
