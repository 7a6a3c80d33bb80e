package flickerlab.workbench.pages;

import flickerlab.protocols.ProtocolEdit;
import flickerlab.workbench.commands.CommandLine;
import flickerlab.workbench.commands.Results;
import flickerlab.workbench.parts.Form;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What a page can ask of the window around it. Every callback comes on the window's thread. */
public interface Desk {
  /** Opens a study, or says in the form why not. */
  void open(Path folder, Form form);

  /** Goes back to the choice of a study. */
  void closeStudy();

  void show(Topic topic);

  /** Builds the present page again. */
  void redraw();

  /**
   * Runs a command if the form is complete. Once it is done, {@code then} gets its result and
   * returns a sentence on it, and the page is built again. A refusal shows in the form.
   */
  <R> void run(Form form, Supplier<CommandLine> command, Class<R> result, Function<R, String> then);

  /** The same, where the sentence does not depend on the result. */
  default void run(Form form, Supplier<CommandLine> command, String sentence) {
    run(form, command, Results.Unused.class, unused -> sentence);
  }

  /**
   * A form that keeps what is typed into it until its work is done. Its name is unique in a study.
   */
  Form form(String name);

  /** Asks a question in a dialog, and returns whether the user chose the action over “Cancel”. */
  boolean confirm(String question, String action);

  /** Changes the protocol if the form is complete, and builds the page again. */
  void editProtocol(Form form, UnaryOperator<ProtocolEdit> change, Runnable onSaved);

  /** Reads something that may take long, with a progress bar and Cancel. */
  <T> void read(Form form, String what, Reading<T> reading, Consumer<T> then);

  /**
   * Reads something without blocking the page. The result is dropped if {@code wanted} is false by
   * then.
   */
  <T> void readQuietly(Supplier<T> reading, BooleanSupplier wanted, Consumer<T> then);

  /** Opens a file or a folder in the system's own program for it. */
  void showDocument(Path file);

  /** Work that can be cancelled, and that tells how much of it is done. */
  interface Reading<T> {
    T read(BooleanSupplier wanted, DoubleConsumer onFraction);
  }
}
