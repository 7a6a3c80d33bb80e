package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.plain;
import static java.util.Objects.requireNonNullElse;

import flickerlab.messages.Message;
import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.studies.MeasuredMonitor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** The screen that subjects look at, and the test of its timing. */
final class DisplayCard {
  private final Desk desk;
  private final Field monitor;
  private final Field width;
  private final Field distance;
  private final Field refresh;
  private final Label worked = hint("");
  private final Label findings;

  /**
   * The width is shown rounded, so the pitch is worked out again only once the width has been
   * typed.
   */
  private boolean isWidthTouched;

  /** {@code findings} shows what the timing test found. */
  DisplayCard(Desk desk, Form form, Protocol.Display saved, Label findings) {
    this.desk = desk;
    this.findings = findings;
    monitor = monitorField("monitor", MeasuredMonitor.ofThisUser().number());
    // The paper's values are not shown, so that nobody saves them for their own by mistake.
    boolean isEntered = !saved.hasSizeOfPaper();
    width =
        form.add(
            Field.text(
                    "pixel_pitch_mm",
                    "Screen _width (cm)",
                    isEntered ? plain(saved.pixelPitchMillimetres() * pixels() / 10, 1) : "")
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
    width.onChange(() -> isWidthTouched = true);
    // Another monitor has a width of its own.
    monitor.onChange(() -> width.set(""));
    Stream.of(width, distance).forEach(field -> field.onChange(this::workOut));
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
    return Monitor.numbered(Integer.parseInt(monitor.value())).pixels().width();
  }

  private void workOut() {
    double pitch = Protocol.Display.pitchMillimetres(numberOrNaN(width.value()), pixels());
    double perDegree =
        new Protocol.Display(pitch, numberOrNaN(distance.value()), Double.NaN).pixelsPerDegree();
    worked.setText(
        Double.isFinite(perDegree)
            ? "A degree of the subject's view is then "
                + plain(perDegree, 0)
                + " pixels. The analysis allows for that, so no particular value is needed."
            : "The analysis needs both, to know how large the clips look to the subject.");
  }

  boolean isChanged() {
    return isWidthTouched || distance.isChanged() || refresh.isChanged();
  }

  /**
   * Changes what the user has changed. A width and a distance that were never entered are needed
   * together.
   */
  ProtocolEdit applyTo(ProtocolEdit edit) {
    ProtocolEdit changed =
        refresh.isChanged() ? edit.withNumber("display.refresh_hz", refresh.value()) : edit;
    if (isWidthTouched || (distance.isChanged() && width.value().isEmpty())) {
      changed = changed.withScreenWidth(width.value(), pixels());
    }
    if (distance.isChanged() || (isWidthTouched && distance.value().isEmpty())) {
      changed = changed.withNumber("display.viewing_distance_cm", distance.value());
    }
    return changed;
  }

  /** Notes the monitor of a width that has been saved. */
  void onSaved() {
    if (isWidthTouched) {
      MeasuredMonitor.ofThisUser().set(Integer.parseInt(monitor.value()));
    }
  }

  Region build(Runnable save) {
    Form test = new Form();
    Stream.of(width, distance, refresh).forEach(field -> field.onEnter(save));
    return card(
        "Display",
        abreast(monitor, refresh),
        abreast(width, distance),
        worked,
        button(
            "_Test this computer's timing",
            () ->
                desk.run(
                    test,
                    () -> CommandLine.of("doctor", "--display", "--monitor", monitor.value()),
                    Results.Diagnosis.class,
                    this::found)),
        hint(
            "Do this on each computer before its first real subject. It fills the screen for ten"
                + " seconds, measures the refresh rate, and says whether sessions can run well"
                + " here."),
        test.problem(),
        findings);
  }

  private String found(Results.Diagnosis doctor) {
    findings.setText(
        doctor.checks().stream()
            .filter(check -> !check.ok())
            .map(DisplayCard::describe)
            .collect(Collectors.joining("\n\n")));
    Results.Timing timing = doctor.timing();
    Optional<Double> measured = Optional.ofNullable(timing).map(Results.Timing::refreshHz);
    measured.ifPresent(hertz -> refresh.set(plain(hertz, 0)));
    return (findings.getText().isEmpty()
            ? "This computer is fit to run subjects."
            : "Fix what the Display box lists before real subjects. You can still try things out.")
        + (timing != null
            ? " " + timing.lateFrames() + " of " + timing.frames() + " frames were late."
            : "")
        + (measured.isPresent() && refresh.isChanged()
            ? " The monitor runs at " + refresh.value() + " Hz, which is filled in for you to save."
            : "");
  }

  private static String describe(Results.Check check) {
    String name = check.name();
    // The timing's remedy says what was found as well.
    String found = name.equals("timing") ? "" : "Check of " + name + ": " + check.found() + ". ";
    return WindowWords.WITHOUT_FORM
        .of(Message.of(found + requireNonNullElse(check.remedy(), "")))
        .text();
  }

  /** What has been typed so far may be no number yet. A comma is taken for the decimal mark. */
  private static double numberOrNaN(String typed) {
    try {
      return Double.parseDouble(typed.replace(',', '.'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
