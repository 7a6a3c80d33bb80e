package flickerlab.workbench.pages;

import static flickerlab.workbench.parts.Layouts.abreast;
import static flickerlab.workbench.parts.Layouts.button;
import static flickerlab.workbench.parts.Layouts.card;
import static flickerlab.workbench.parts.Layouts.column;
import static flickerlab.workbench.parts.Layouts.hint;

import flickerlab.protocols.Protocol;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.RatingMethod;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Field;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.parts.Pickers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The page that shows while no study is open. */
public record StartPage(Desk desk, List<Path> recent) {
  /** Documents is often synced, which a study must not be, so new ones go beside it. */
  private static final Path USUAL_FOLDER =
      Path.of(System.getProperty("user.home"), "flickerlab-studies");

  public Node build() {
    return abreast(newStudy(), column(existingStudy(), demo()));
  }

  private Region newStudy() {
    Form form = new Form();
    Field name = form.add(Field.text("name", "_Name", "my-study").required());
    Field parent =
        form.add(
            Field.path("folder", "Keep it in the _folder", USUAL_FOLDER.toString(), Pickers::folder)
                .required()
                .hint(
                    "Use a local disk. OneDrive, Dropbox and the like can lock or replace the"
                        + " ratings during a session."));
    Field method =
        form.add(
            Field.choice(
                "--protocol",
                "_Method",
                RatingMethod.ALL.stream()
                    .map(each -> Map.entry(each.readyMadeProtocol(), MethodWords.of(each).title()))
                    .toList(),
                ""));
    Field clips =
        form.add(
            Field.eitherOr(
                    "--own-clips",
                    "_Test clips",
                    "My own encodes",
                    "Flicker that is generated from my sources")
                .hint(
                    "Compare clips that you have encoded, or let flickerlab make clips that"
                        + " flicker."));
    Field scale =
        form.add(
            Field.eitherOr(
                "--five-point",
                "Sca_le",
                "Five-point ACR, from Bad to Excellent",
                "Continuous, from 0 to 100"));
    Field like =
        form.add(
            Field.path("--like", "Or cop_y the design of a study", "", Pickers::folder)
                .hint("Optional: its protocol, sources and tracks, without its subjects."));
    Runnable explain =
        () -> {
          boolean isNew = like.value().isEmpty();
          method.offer(isNew);
          Protocol chosen = ProtocolFile.readyMade(method.value());
          method.hint(MethodWords.of(chosen.method()).explanation());
          clips.offer(isNew && chosen.method().takesOwnClips());
          scale.offer(isNew && MethodWords.of(chosen.method()).offersFivePoint());
        };
    method.onChange(explain);
    like.onChange(explain);
    explain.run();
    Runnable create =
        () ->
            desk.run(
                form,
                () -> form.asOptionsOf(CommandLine.of("init", parent.path().resolve(name.value()))),
                Results.NewStudy.class,
                made -> opened(made, form, "The study is made."));
    name.onEnter(create);
    return card(
        "New study",
        name,
        parent,
        method,
        clips,
        scale,
        like,
        button("_Create the study", create, "accent"),
        form.problem());
  }

  private String opened(Results.NewStudy made, Form form, String sentence) {
    desk.open(Path.of(made.study()), form);
    return sentence;
  }

  private Region existingStudy() {
    Form form = new Form();
    Field folder =
        form.add(
            Field.path(
                    "study",
                    "_Study folder",
                    "",
                    owner -> {
                      Optional<Path> picked = Pickers.folder(owner);
                      picked.ifPresent(path -> desk.open(path, form));
                      return picked;
                    })
                .required());
    Runnable open =
        () -> {
          if (form.isComplete()) {
            desk.open(folder.path(), form);
          }
        };
    VBox card = card("Open a study", folder.onEnter(open), button("_Open", open), form.problem());
    if (!recent.isEmpty()) {
      VBox links = new VBox(2, hint("Recent"));
      for (Path study : recent) {
        Hyperlink link = new Hyperlink(study.toString());
        link.setMnemonicParsing(false);
        link.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        link.setOnAction(event -> desk.open(study, form));
        links.getChildren().add(link);
      }
      card.getChildren().add(links);
    }
    return card;
  }

  private Region demo() {
    Form form = new Form();
    return card(
        "Demo",
        hint(
            "A whole study on drawn scenes, rated by a simulated panel. It takes about two minutes"
                + " to make."),
        button(
            "Make and open the _demo",
            () ->
                desk.run(
                    form,
                    () -> CommandLine.of("demo", USUAL_FOLDER.resolve("demo")),
                    Results.NewStudy.class,
                    made -> opened(made, form, "The demo is ready. Its subjects are simulated."))),
        form.problem());
  }
}
