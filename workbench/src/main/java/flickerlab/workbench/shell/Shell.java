package flickerlab.workbench.shell;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.messages.Message;
import flickerlab.protocols.ProtocolEdit;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Host;
import flickerlab.workbench.commands.Outcome;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.commands.WindowWords;
import flickerlab.workbench.pages.Desk;
import flickerlab.workbench.pages.Page;
import flickerlab.workbench.pages.StartPage;
import flickerlab.workbench.pages.Topic;
import flickerlab.workbench.parts.Drafts;
import flickerlab.workbench.parts.Form;
import flickerlab.workbench.studies.RecentStudies;
import flickerlab.workbench.studies.StudyState;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Keeps track of the open study and the page that is shown, and does what the pages ask for. */
public final class Shell implements Desk {
  private final Host host;
  private final Consumer<Path> documents;
  private final RecentStudies recent = RecentStudies.ofThisUser();
  private final Worker worker;
  private final MainWindow window;
  private final Drafts drafts = new Drafts();
  private final Map<Topic, Page> pages = new EnumMap<>(Topic.class);
  private final CompletableFuture<Optional<Path>> closed = new CompletableFuture<>();
  private Optional<StudyState> study = Optional.empty();
  private Topic topic = Topic.STUDY;
  private boolean isOtherWindowOpen;

  /** {@code documents} opens a file in the system's own program for it. */
  public Shell(Host host, Consumer<Path> documents) {
    this.host = host;
    this.documents = documents;
    worker = new Worker(host);
    window = new MainWindow(worker, this::show, this::close);
  }

  /** Opens the window. The result is the study that is open when it closes. */
  public CompletableFuture<Optional<Path>> show(Optional<Path> first) {
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) ->
                worker.end(
                    failure instanceof InvalidPathException
                        ? "That cannot be a file's name: " + failure.getMessage()
                        : "This is a fault in flickerlab: " + failure));
    redraw();
    window.show();
    first.ifPresentOrElse(folder -> open(folder, new Form()), () -> host.log().accept("Ready."));
    return closed;
  }

  /**
   * Work in hand is cancelled first. A session or an unsaved track must be ended in its own window.
   */
  private void close() {
    if (isOtherWindowOpen || !mayCloseStudy()) {
      return;
    }
    leavePage();
    worker.cancel();
    worker.readQuietly(
        () -> true,
        () -> true,
        ended -> {
          worker.shutDown();
          closed.complete(study.map(StudyState::folder));
        });
    window.close();
  }

  @Override
  public void open(Path folder, Form form) {
    Path whole = folder.toAbsolutePath().normalize();
    worker.start(
        () -> {
          StudyState read = StudyState.read(whole, host);
          recent.add(whole);
          return read;
        },
        read -> {
          pages.clear();
          drafts.clear();
          study = Optional.of(read);
          topic = read.summary().isPresent() ? Topic.RESULTS : Topic.next(read).where();
          redraw();
          worker.end("Opened " + read.name() + ".");
        },
        failure -> refuse(form, failure));
  }

  @Override
  public void closeStudy() {
    if (mayCloseStudy()) {
      showStartPage();
    }
  }

  private void showStartPage() {
    drafts.clear();
    pages.values().forEach(Page::discardChanges);
    leavePage();
    pages.clear();
    study = Optional.empty();
    topic = Topic.STUDY;
    redraw();
  }

  /** The study is read again, since another program may have changed it. */
  @Override
  public void show(Topic wanted) {
    if (study.isPresent() && !worker.busy().get() && !window.isCovered() && mayDiscardChanges()) {
      leavePage();
      topic = wanted;
      window.scrollToTop();
      worker.bar().clear();
      reload(() -> host.log().accept("The " + wanted.title() + " page is shown."));
    }
  }

  private boolean mayDiscardChanges() {
    if (pages.values().stream().anyMatch(Page::hasUnsavedChanges)
        && !confirm("Your changes to the study's design are not saved. Discard them?", "Discard")) {
      return false;
    }
    pages.values().forEach(Page::discardChanges);
    return true;
  }

  private boolean mayCloseStudy() {
    return (pages.values().stream().noneMatch(Page::hasUnfinishedWork)
            || confirm(
                "A clip on the Sources page is not added yet. Discard what you have typed and drawn"
                    + " for it?",
                "Discard"))
        && mayDiscardChanges();
  }

  private void leavePage() {
    pages.values().forEach(Page::leave);
  }

  @Override
  public void redraw() {

    window.draw(
        study,
        topic,
        study
            .map(open -> pages.computeIfAbsent(topic, each -> each.newPage(this)).build(open))
            .orElseGet(() -> new StartPage(this, recent.list()).build()));
  }

  private void reload(Runnable then) {
    study.ifPresent(
        open ->
            worker.start(
                () -> StudyState.read(open.folder(), host),
                read -> {
                  study = Optional.of(read);
                  redraw();
                  then.run();
                },
                failure -> {
                  showStartPage();
                  refuse(new Form(), failure);
                }));
  }

  private void refuse(Form form, Message said) {
    WindowWords.Worded message = form.words().of(said);
    form.show(message);
    worker.end("That was not done. " + message.text());
  }

  @Override
  public Form form(String name) {
    return new Form(drafts.of(name));
  }

  @Override
  public boolean confirm(String question, String action) {
    host.log().accept("Asked: " + question);
    return window.confirm(question, action);
  }

  @Override
  public <R> void run(
      Form form, Supplier<CommandLine> wanted, Class<R> result, Function<R, String> onResult) {
    Function<JsonNode, String> then = printed -> onResult.apply(Results.read(printed, result));
    if (worker.busy().get() || !form.isComplete()) {
      return;
    }
    CommandLine command = wanted.get();
    boolean isSession = command.name().equals("run");
    leavePage();
    isOtherWindowOpen = Worker.hasOwnWindow(command);
    if (isSession) {
      window.cover(Curtain.duringSession());
      // A preview's frames would otherwise hold memory that the session needs.
      System.gc();
    }
    worker.run(
        command,
        form.words(),
        outcome -> {
          if (isOtherWindowOpen) {
            window.takeFocus();
          }
          isOtherWindowOpen = false;
          if (isSession) {
            Optional<String> thanks = thanks(outcome);
            window.cover(
                Curtain.afterSession(thanks, () -> returnFromSession(outcome, form, then)));
            host.log()
                .accept("The session has ended." + thanks.map(words -> " " + words).orElse(""));
          } else {
            finish(outcome, form, then);
          }
        });
  }

  /** The protocol's own last words, if the subject has finished. */
  private Optional<String> thanks(Outcome outcome) {
    return study
        .filter(
            open ->
                outcome instanceof Outcome.Done done
                    && Results.read(done.result(), Results.SessionEnd.class).isComplete())
        .map(open -> open.protocol().texts().get("finished"));
  }

  /** A session that failed may have stored trials, so the study is read again even then. */
  private void returnFromSession(Outcome outcome, Form form, Function<JsonNode, String> then) {
    window.uncover();
    if (outcome instanceof Outcome.Failed failed) {
      worker.bar().warn(form.words().of(failed.message()).text());
      reload(() -> worker.end("The session did not run to its end. Any finished trials are kept."));
    } else {
      finish(outcome, form, then);
    }
  }

  private void finish(Outcome outcome, Form form, Function<JsonNode, String> then) {
    if (outcome instanceof Outcome.Failed failed) {
      refuse(form, failed.message());
      return;
    }
    boolean hadStudy = study.isPresent();
    if (outcome instanceof Outcome.Done) {
      form.done();
    }
    String sentence =
        outcome instanceof Outcome.Done done
            ? then.apply(done.result())
            : "Stopped. What was finished is kept, and the same button does the rest.";
    if (hadStudy) {
      reload(() -> worker.end(sentence));
    } else {
      worker.end(sentence);
    }
  }

  @Override
  public void editProtocol(Form form, UnaryOperator<ProtocolEdit> change, Runnable onSaved) {
    if (form.isComplete()) {
      StudyState open = study.orElseThrow();
      worker.bar().begin("Saving…", "", false);
      worker.start(
          () -> {
            open.editProtocol(change);
            return true;
          },
          saved -> {
            onSaved.run();
            reload(() -> worker.end("Saved."));
          },
          failure -> refuse(form, failure));
    }
  }

  @Override
  public <T> void read(Form form, String what, Desk.Reading<T> reading, Consumer<T> then) {
    worker.read(what, reading, then, failure -> refuse(form, failure));
  }

  @Override
  public <T> void readQuietly(Supplier<T> reading, BooleanSupplier wanted, Consumer<T> then) {
    worker.readQuietly(reading, wanted, then);
  }

  @Override
  public void showDocument(Path file) {
    documents.accept(file);
    worker.end("Asked the system to open " + file + ".");
  }
}
