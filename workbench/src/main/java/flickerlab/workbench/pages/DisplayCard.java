package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.plain;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.data.tables.Cells;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The screen that subjects look at, and the test of its timing. */
final class DisplayCard {
  /**
   * What outlasts the card: what the last test found, and what was typed before it and not yet
   * saved.
   */
  static final class Memory {
    private int monitor = 1;
    private List<String> findings = List.of();
    private Map<String, String> unsaved = Map.of();
  }

  private final Desk desk;
  private final Memory memory;
  private final Protocol.Display saved;
  private final Field monitor;
  private final Field width;
  private final Field distance;
  private final Field refresh;
  private final Label worked = hint("");
  private final String savedWidth;

  DisplayCard(Desk desk, Form form, Protocol.Display saved, Memory memory) {
    this.desk = desk;
    this.saved = saved;
    this.memory = memory;
    monitor = monitorField("monitor", memory.monitor);
    // The paper's values are not shown, so that nobody saves them for their own by mistake.
    boolean isEntered = !saved.equals(Protocol.Display.PAPER);
    savedWidth = isEntered ? plain(saved.pixelPitchMillimetres() * pixels() / 10, 1) : "";
    width =
        form.add(
            Field.text("pixel_pitch_mm", "Screen _width (cm)", savedWidth)
                .hint("Of the lit picture, without its frame."));
    distance =
        form.add(
            Field.text(
                    "viewing_distance_cm",
                    "Viewing _distance (cm)",
                    isEntered ? plain(saved.viewingDistanceCentimetres(), 2) : "")
                .hint("From the subject's eyes to the screen."));
    refresh =
        form.add(
            Field.text("refresh_hz", "_Refresh rate (Hz)", plain(saved.refreshHertz(), 2))
                .required());
    for (Field field : List.of(width, distance, refresh)) {
      field.set(memory.unsaved.getOrDefault(field.key(), field.value()));
    }
    memory.unsaved = Map.of();
    Stream.of(monitor, width, distance).forEach(field -> field.onChange(this::workOut));
    workOut();
  }

  static Field monitorField(String key, int initial) {
    List<Monitor> all = Monitor.all();
    return Field.choice(
        key,
        "_Monitor",
        IntStream.rangeClosed(1, all.size())
            .mapToObj(
                number ->
                    Map.entry(
                        "" + number, number + ": " + all.get(number - 1).pixels() + " pixels"))
            .toList(),
        "" + initial);
  }

  private int pixels() {
    memory.monitor = Integer.parseInt(monitor.value());
    return Monitor.numbered(memory.monitor).pixels().width();
  }

  private static double number(Field field) {
    return Cells.numberOrNaN(field.value());
  }

  private double pitch() {
    return Protocol.Display.pitchMillimetres(number(width), pixels());
  }

  private void workOut() {
    double perDegree =
        new Protocol.Display(pitch(), number(distance), saved.refreshHertz()).pixelsPerDegree();
    worked.setText(
        Double.isFinite(perDegree)
            ? "A degree of the subject's view is then "
                + plain(perDegree, 0)
                + " pixels. The analysis allows for that, so no particular value is needed."
            : "The analysis needs both, to know how large the clips look to the subject.");
  }

  ProtocolEdit applyTo(ProtocolEdit edit) {
    ProtocolEdit changed = edit.withNumber("display.refresh_hz", refresh.value());
    if (width.value().isEmpty() && distance.value().isEmpty()) {
      return changed;
    }
    // The width is shown rounded, and perhaps on another computer, so the pitch stays unless it was
    // changed.
    if (savedWidth.isEmpty() || !width.value().equals(savedWidth)) {
      changed = changed.withScreenWidth(width.value(), pixels());
    }
    return changed.withNumber("display.viewing_distance_cm", distance.value());
  }

  Region build(Runnable save) {
    Form test = new Form();
    Stream.of(width, distance, refresh).forEach(field -> field.onEnter(save));
    VBox card =
        card(
            "Display",
            abreast(width, distance),
            worked,
            abreast(monitor, refresh),
            button(
                "_Test this computer's timing",
                () ->
                    desk.run(
                        test,
                        () -> CommandLine.of("doctor", "--display", "--monitor", monitor.value()),
                        this::found)),
            hint(
                "Do this on each computer before its first real subject. It fills the screen for"
                    + " ten seconds, measures the refresh rate, and says whether sessions can run"
                    + " well here."),
            test.problem());
    memory.findings.forEach(finding -> card.getChildren().add(caution(finding)));
    return card;
  }

  private String found(JsonNode doctor) {
    memory.findings =
        doctor
            .path("checks")
            .valueStream()
            .filter(check -> !check.path("ok").asBoolean())
            .map(
                check ->
                    check.path("name").asText().equals("timing")
                        ? check.path("remedy").asText()
                        : "Check of "
                            + check.path("name").asText()
                            + ": "
                            + check.path("found").asText()
                            + ". "
                            + check.path("remedy").asText())
            .map(finding -> WindowWords.WITHOUT_FORM.of(finding).text())
            .toList();
    JsonNode timing = doctor.path("timing");
    boolean isMeasured = timing.path("refresh_hz").isNumber();
    String hertz = plain(timing.path("refresh_hz").asDouble(), 0);
    memory.unsaved =
        Map.of(
            width.key(),
            width.value(),
            distance.key(),
            distance.value(),
            refresh.key(),
            isMeasured ? hertz : refresh.value());
    return (memory.findings.isEmpty()
            ? "This computer is fit to run subjects."
            : "Mend what the Display box lists before real subjects. You can still try things out.")
        + (timing.isObject()
            ? " "
                + timing.path("late_frames").asInt()
                + " of "
                + timing.path("frames").asInt()
                + " frames were late."
            : "")
        + (isMeasured
            ? " The monitor runs at " + hertz + " Hz, which is filled in for you to save."
            : "");
  }
}
