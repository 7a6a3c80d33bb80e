package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.count;
import static flickerlab.workbench.parts.Layouts.fold;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.plain;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.protocols.Protocol;
import flickerlab.studyrunner.checks.Checks;
import flickerlab.studyrunner.window.Monitor;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import flickerlab.workbench.studies.FootagePreview;
import flickerlab.workbench.studies.StudyState;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * The form that adds one clip as a source. What it suggests stands in its fields, where it can be
 * changed.
 */
final class FootageForm {
  private static final int USUAL_SECONDS = 10;
  private static final List<Integer> USUAL_RATES = List.of(30, 60);

  private final Form form = new Form();
  private final FootagePicture picture;
  private final Region shown;
  private final List<String> suggested;

  FootageForm(
      Desk desk,
      StudyState study,
      FootagePreview footage,
      int clipsWaiting,
      Function<Results.AddedSource, String> onAdded,
      Runnable onBack) {
    boolean needsObject = study.protocol().method().needsObject();
    Field name =
        form.add(
            Field.text(
                    "--name",
                    "_Name",
                    String.valueOf(footage.file().getFileName()).replaceFirst("\\.\\w+$", ""))
                .required());
    Field target =
        form.add(
            Field.text("--target", "_Target", "")
                .hint("What subjects are told to follow, such as “the black cup”."));
    // A change of speed would change the quality that a study of encodes is there to measure.
    Optional<Integer> otherRate =
        USUAL_RATES.stream()
            .filter(rate -> study.generatesFlicker())
            .filter(
                rate ->
                    !suits(study.protocol(), footage.format().rate().nominal())
                        && suits(study.protocol(), rate))
            .findFirst();
    VBox fields =
        column(
            needsObject ? abreast(name, target) : name,
            abreast(
                form.add(Field.text("--start", "_First frame", "1")),
                frames(footage, otherRate),
                rate(study.protocol(), footage, otherRate)),
            abreast(resize(footage), form.add(Field.text("--crop", "Cro_p", "").hint("Optional."))),
            abreast(
                form.add(
                    Field.text("--box", "_Object's box", "")
                        .hint(
                            (study.protocol().method().needsObject() ? "" : "Optional. ")
                                + "Choose “the object's box” above the picture, and drag.")),
                form.add(
                    Field.text("--box-frame", "The box's frame", "")
                        .hint(
                            "Counted from the first kept frame. The object counts as absent before"
                                + " it."))),
            form.add(
                Field.tickBox(
                    "--training", "Practice onl_y: shown first, and left out of the results")));
    Runnable add =
        () ->
            desk.run(
                form,
                () -> form.asOptionsOf(CommandLine.of("add", study.folder(), footage.file())),
                Results.AddedSource.class,
                onAdded);
    name.onEnter(add);
    fields
        .getChildren()
        .addAll(
            rarelyNeeded(),
            form.problem(),
            row(
                button("_Add the source", add, "accent"),
                button("_Back", onBack),
                growing(
                    hint(
                        needsObject
                            ? "It is read, tracked and measured, in about a minute."
                            : ""))));

    picture = new FootagePicture(desk, footage, form, needsObject);
    suggested = form.values();
    VideoFormat format = footage.format();
    shown =
        card(
            footage.file().getFileName()
                + "  ·  "
                + format.size()
                + " at "
                + format.rate()
                + " fps"
                + (clipsWaiting == 0
                    ? ""
                    : "  ·  " + count(clipsWaiting, "more clip") + " after this one"),
            caution(
                footage
                    .damage()
                    .map(
                        damage ->
                            damage
                                + ". It can still be used, if the part that you keep looks right"
                                + " when you play it.")
                    .orElse("")),
            text(
                needsObject
                    ? "Drag a box closely around the object that subjects will follow, say under"
                        + " “Target” what it is, and press “Add the source”. Choose an object"
                        + " that stays large and in view; if none does, keep only the frames in"
                        + " which one is. It is tracked from the frame that you draw on."
                    : "Trim or crop the clip if you wish, and press “Add the source”."),
            abreast(picture.build(), fields));
  }

  /** Whether anything has been typed or drawn. */
  boolean isTouched() {
    return !form.values().equals(suggested);
  }

  Region shown() {
    return shown;
  }

  void stopReading() {
    picture.stopReading();
  }

  /** Whether both the monitor and the flicker can keep time with a frame rate. */
  private static boolean suits(Protocol protocol, double rate) {
    return Checks.isWhole(protocol.display().refreshHertz() / rate)
        && protocol.conditions().stream()
            .allMatch(condition -> condition.runFrames(rate).isPresent());
  }

  private Field frames(FootagePreview footage, Optional<Integer> otherRate) {
    double rate = otherRate.map(Integer::doubleValue).orElse(footage.format().rate().nominal());
    int usual = (int) Math.round(USUAL_SECONDS * rate);
    boolean isLong = footage.frames() > 1.5 * usual;
    return form.add(
        Field.text("--frames", "Fra_mes to keep", isLong ? "" + usual : "")
            .hint(
                (isLong ? "Set to " + USUAL_SECONDS + " s, the usual length. " : "")
                    + "Empty keeps all."));
  }

  private Field rate(Protocol protocol, FootagePreview footage, Optional<Integer> otherRate) {
    FrameRate own = footage.format().rate();
    String unchanged =
        suits(protocol, own.nominal()) ? "Empty keeps the clip's." : unsuited(protocol, own);
    return form.add(
        Field.text("--fps", "Frame _rate", otherRate.map(String::valueOf).orElse(""))
            .hint(
                otherRate
                    .map(
                        rate ->
                            obstacle(protocol, own)
                                + " At "
                                + rate
                                + " it plays at "
                                + plain(100 * rate / own.perSecond(), 0)
                                + "% of its speed.")
                    .orElse(unchanged)));
  }

  private static String unsuited(Protocol protocol, FrameRate own) {
    return protocol.conditions().isEmpty()
        ? "Empty keeps the clip's. For even motion, set the monitor to a multiple of "
            + own
            + " Hz."
        : "No usual rate suits both the conditions and the refresh rate. A monitor at 60 or 120 Hz"
            + " is best.";
  }

  private Field resize(FootagePreview footage) {
    Size own = footage.format().size();
    Size screen = Monitor.numbered(1).pixels();
    double fit =
        Math.min((double) screen.width() / own.width(), (double) screen.height() / own.height());
    return form.add(
        Field.text(
                "--resize",
                "Resi_ze",
                fit >= 1
                    ? ""
                    : ((int) (fit * own.width()) & ~1) + "x" + ((int) (fit * own.height()) & ~1))
            .hint(fit >= 1 ? "Optional, as in 1280x720." : "Set so that it fits this screen."));
  }

  private Region rarelyNeeded() {
    return fold(
        "Rarely needed",
        form.add(Field.tickBox("--replace", "Replace an earlier source that has this name")),
        form.add(Field.tickBox("--deinterlace", "Remove the combing of interlaced footage")),
        form.add(Field.tickBox("--tone-map", "Convert HDR for an ordinary monitor")),
        abreast(
            form.add(Field.path("--roi", "A file of the object's boxes", "", Pickers::file)),
            form.add(Field.text("--object", "The object's ID in it", ""))));
  }

  /** Says why a clip cannot keep its rate. */
  private static String obstacle(Protocol protocol, FrameRate rate) {
    String untimed =
        protocol.conditions().stream()
            .filter(condition -> condition.runFrames(rate.nominal()).isEmpty())
            .map(
                condition ->
                    BigDecimal.valueOf(condition.hertz()).stripTrailingZeros().toPlainString())
            .distinct()
            .collect(Collectors.joining(", "));
    return untimed.isEmpty()
        ? "The display cannot show " + rate + " fps evenly."
        : "The Study page's flicker of " + untimed + " Hz cannot be timed at " + rate + " fps.";
  }
}
