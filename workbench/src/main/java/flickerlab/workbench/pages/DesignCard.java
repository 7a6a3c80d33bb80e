package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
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
import java.util.stream.Stream;
import javafx.geometry.Pos;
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

  private final Protocol protocol;
  private final List<Row> rows = new ArrayList<>();
  private final FlowPane conditions = new FlowPane(8, 6);
  private final List<Map.Entry<String, String>> savedConditions;
  private final Field goodQp;

  private final List<Field> ofPairs = new ArrayList<>();

  DesignCard(Form form, Protocol protocol) {
    this.protocol = protocol;
    goodQp =
        form.add(
            Field.text("good_qp", "_Good QP", "" + protocol.conditions().get(0).goodQp())
                .required());

    protocol
        .conditions()
        .forEach(condition -> addRow("" + condition.poorQp(), plain(condition.hertz(), 6)));
    savedConditions = typedConditions();
    form.alsoNames("qp", "Poor QP");
    form.alsoNames("hz", "Hz");
    form.alsoNames("conditions", "Conditions");
    if (protocol.task(null).choosesAClip()) {
      Protocol.Pairs pairs = protocol.pairs();
      Stream.of(
              Field.text("vote", "_Question", protocol.texts().get("vote")).required(),
              Field.choice(
                  "chosen",
                  "It asks for",
                  List.of(
                      Map.entry("better", "The better clip"), Map.entry("worse", "The worse clip")),
                  pairs.chosenIsBetter() ? "better" : "worse"),
              Field.choice(
                  "presentation",
                  "The clips _play",
                  List.of(
                      Map.entry("in-turn", "One after the other"),
                      Map.entry("side-by-side", "Side by side")),
                  pairs.sideBySide() ? "side-by-side" : "in-turn"),
              Field.text(
                      "pairs_per_source", "Pairs of each source (0 is all)", "" + pairs.perSource())
                  .required())
          .map(form::add)
          .forEach(ofPairs::add);
    }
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
    if (!ofPairs.isEmpty()) {
      card.getChildren()
          .addAll(abreast(ofPairs.get(0), ofPairs.get(1)), abreast(ofPairs.get(2), ofPairs.get(3)));
    }
    goodQp.setMaxWidth(200);
    card.getChildren()
        .addAll(
            text("Conditions", "text-bold"),
            hint(
                "These start as the standard design, and can be left as they are. Each makes a clip"
                    + " flicker by switching between the good QP and a poorer one, so many times a"
                    + " second (Hz). QP is the strength of the compression."),
            conditions,
            button("Add a conditio_n", () -> addRow("", "5"), "small"),
            goodQp);
    return card;
  }

  private List<Map.Entry<String, String>> typedConditions() {
    return rows.stream().map(row -> Map.entry(row.qp.getText(), row.hertz.getText())).toList();
  }

  boolean isChanged() {
    return goodQp.isChanged()
        || !typedConditions().equals(savedConditions)
        || ofPairs.stream().anyMatch(Field::isChanged);
  }

  /** Changes only what the user has changed, so that an edit of the file made meanwhile stays. */
  ProtocolEdit applyTo(ProtocolEdit edit) {
    ProtocolEdit changed =
        goodQp.isChanged() ? edit.withNumber("stimuli.good_qp", goodQp.value()) : edit;
    if (!typedConditions().equals(savedConditions)) {
      changed = changed.withConditions(typedConditions());
    }
    for (Field field : ofPairs.stream().filter(Field::isChanged).toList()) {
      changed =
          switch (field.key()) {
            case "vote" -> changed.withText("texts.vote", field.value());
            case "pairs_per_source" ->
                changed.withNumber("session.pairs_per_source", field.value());
            default -> changed.withText("session." + field.key(), field.value());
          };
    }
    return changed;
  }
}
