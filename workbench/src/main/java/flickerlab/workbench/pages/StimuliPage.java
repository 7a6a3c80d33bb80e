package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.caution;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.growing;
import static flickerlab.workbench.parts.Layouts.hint;
import static flickerlab.workbench.parts.Layouts.row;
import static flickerlab.workbench.parts.Layouts.text;

import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.studyrunner.checks.Checks;
import flickerlab.studyrunner.clips.Clip;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Player;
import flickerlab.workbench.parts.TextTable;
import flickerlab.workbench.studies.StudyState;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;

/** Builds the clips that subjects see, and plays any of them. */
final class StimuliPage implements Page {
  private final Desk desk;
  private final Player player = new Player();

  StimuliPage(Desk desk) {
    this.desk = desk;
  }

  @Override
  public Node build(StudyState study) {
    Form building = new Form();
    int missing = study.stimuliWanted() - study.stimuliBuilt();
    Button build =
        button(
            missing == 0 && study.stimuliBuilt() > 0 ? "Check and re_build" : "_Build the stimuli",
            () ->
                desk.run(
                    building,
                    () -> CommandLine.of("stimuli", study.folder()),
                    Results.Built.class,
                    done ->
                        done.built() == 0
                            ? "Every stimulus is intact."
                            : "The stimuli are built and checked."),
            missing > 0 ? "accent" : "button");
    build.setDisable(study.sources().isEmpty());
    String state =
        study.sources().isEmpty()
            ? "Add a source first."
            : missing == 0
                ? "All are built."
                : missing
                    + " to build, which takes a minute or two for each source. Cancelling keeps the"
                    + " sources that are done.";
    return column(
        card(
            "The clips that subjects see",
            text(
                "Each source gives one stimulus for each condition, and an undistorted reference."),
            row(build, growing(hint(state))),
            building.problem()),
        preview(study));
  }

  private Region preview(StudyState study) {
    Form form = new Form();
    TextTable<Stimulus> table =
        new TextTable<>(study.stimuli(), 12, "They are listed here when the build has ended.")
            .column(
                "Source", stimulus -> stimulus.source().name() + standing(study, stimulus.source()))
            .column(
                "Stimulus",
                stimulus -> (study.isRetired(stimulus) ? "Retired: " : "") + stimulus.treatment());
    table.getSelectionModel().selectFirst();
    Button play =
        button("_Play", () -> table.selected().ifPresent(stimulus -> play(study, stimulus, form)));
    play.setDisable(study.stimuli().isEmpty());
    return abreast(
        table,
        column(
            player,
            row(
                play,
                button("_Stop", player::stop),
                growing(hint("A preview: it is scaled, and its timing is not checked."))),
            form.problem(),
            caution(
                !study.generatesFlicker()
                    ? ""
                    : "These clips flicker, which can cause seizures in people with photosensitive"
                        + " epilepsy.")));
  }

  private void play(StudyState study, Stimulus stimulus, Form form) {
    player.stop();
    Source source = stimulus.source();
    desk.read(
        form,
        "Loading " + stimulus.name(),
        (wanted, onFraction) -> {
          Checks.requireMemory(source, 1);
          return Clip.load(study.folder().resolve(stimulus.file().path()), source.frames());
        },
        clip -> player.play(clip, source.framesPerSecond()));
  }

  @Override
  public void leave() {
    player.stop();
  }

  private static String standing(StudyState study, Source source) {
    if (study.isExcluded(source)) {
      return " (excluded)";
    }
    return source.training() ? " (practice)" : "";
  }
}
