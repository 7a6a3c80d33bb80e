package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flickerlab.app.InputException;
import flickerlab.app.Product;
import flickerlab.app.cli.progress.CommandProgress;
import flickerlab.app.cli.progress.ConsoleProgress;
import flickerlab.app.cli.progress.ParentWindow;
import flickerlab.messages.Action;
import flickerlab.messages.Message;
import flickerlab.messages.Part;
import flickerlab.messages.Problem;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code flickerlab} command. It exits with 0 on success, 2 for bad usage or input, and
 * otherwise 1.
 */
@Command(
    name = "flickerlab",
    description = "Flicker-visibility studies, from footage to a fitted model and a report.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    footer = "%nExample:%n  flickerlab demo")
public final class Main {
  static final int BAD_INPUT = 2;
  static final int FAILED = 1;

  private static final List<Class<?>> COMMANDS =
      List.of(
          OpenCommand.class,
          DemoCommand.class,
          InitCommand.class,
          AddCommand.class,
          EncodesCommand.class,
          MarkCommand.class,
          RemoveCommand.class,
          StimuliCommand.class,
          RunCommand.class,
          SimulateCommand.class,
          ImportCommand.class,
          GazeCommand.class,
          MergeCommand.class,
          RenameCommand.class,
          ExcludeCommand.class,
          EraseCommand.class,
          BackupCommand.class,
          StatusCommand.class,
          AnalyzeCommand.class,
          FitCommand.class,
          EvaluateCommand.class,
          ReportCommand.class,
          ExportCommand.class,
          ScoreCommand.class,
          PredictCommand.class,
          MosCommand.class,
          ScaleCommand.class,
          TracesCommand.class,
          CorrelateCommand.class,
          DoctorCommand.class,
          CompletionCommand.class);

  /** The workbench, if it started this process. */
  private @Nullable ParentWindow parent;

  private Main() {}

  CommandProgress progressTo(PrintWriter err) {
    return parent == null
        ? new ConsoleProgress(err, ConsoleProgress.isOnTerminal(), System::nanoTime)
        : parent;
  }

  public static void main(String[] arguments) {
    // Figures are drawn off screen; the session's window does not use AWT.
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    if (Boolean.getBoolean("flickerlab.child")) {
      ParentWindow parent = new ParentWindow(System.in, err);
      System.exit(run(out, err, parent, parent.arguments()));
    }
    System.exit(run(out, err, arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return run(out, err, null, arguments);
  }

  private static int run(
      PrintWriter out, PrintWriter err, @Nullable ParentWindow parent, String[] arguments) {
    CommandLine line =
        withCommands(arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(100)
            .setParameterExceptionHandler(Main::wrongUsage)
            .setExecutionExceptionHandler(Main::failed);
    line.<Main>getCommand().parent = parent;
    int status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    out.flush();
    err.flush();
    return arguments.length == 0 ? BAD_INPUT : status;
  }

  /**
   * Builds the command line. Setting up every command's options takes a tenth of a second, so if
   * the first argument names a command, only that one is set up.
   */
  static CommandLine withCommands(String... arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static int wrongUsage(ParameterException problem, String[] arguments) {
    CommandLine line = problem.getCommandLine();
    List<String> near =
        problem instanceof UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    ParentWindow window = windowOf(line);
    if (window != null) {
      window.failed(forWindow(problem));
      return BAD_INPUT;
    }
    line.getErr().println("error: " + problem.getMessage());
    line.getErr()
        .println(
            (near.isEmpty() ? "" : "Did you mean " + near.get(0) + "? ")
                + "See '"
                + line.getCommandSpec().qualifiedName()
                + " --help'.");
    return BAD_INPUT;
  }

  private static @Nullable ParentWindow windowOf(CommandLine line) {
    return ((Main) line.getCommandSpec().root().userObject()).parent;
  }

  /** The window gives only options that exist, so what is wrong with one is its value. */
  private static Message forWindow(ParameterException problem) {
    if (problem.getArgSpec() instanceof OptionSpec option && problem.getValue() != null) {
      String wanted = option.type() == Integer.class ? "; it needs a whole number" : "";
      return Message.of(
          new Part(Part.Kind.INPUT, option.longestName().substring(2), ""),
          " cannot be '" + problem.getValue() + "'" + wanted);
    }
    return Message.of(String.valueOf(problem.getMessage()));
  }

  private static int failed(Exception problem, CommandLine line, ParseResult parsed) {
    Throwable cause =
        problem instanceof CommandLine.ExecutionException && problem.getCause() != null
            ? problem.getCause()
            : problem;
    ParentWindow window = windowOf(line);
    if (window == null) {
      line.getErr().println("error: " + describe(cause));
    } else {
      window.failed(describe(cause));
    }
    if (line.getParseResult().hasMatchedOption("--debug")) {
      cause.printStackTrace(line.getErr());
    }
    if (Boolean.getBoolean("flickerlab.dialogs") && line.getCommand() instanceof OpenCommand) {
      FailureDialog.show(describe(cause).toString());
    }
    return cause instanceof InputException ? BAD_INPUT : FAILED;
  }

  private static Message describe(Throwable problem) {
    if (problem instanceof InputException) {
      return Problem.messageOf(problem);
    }
    if (problem instanceof OutOfMemoryError) {
      return Message.of("Java ran out of memory; allow it more, as with FLICKERLAB_OPTS=-Xmx8g");
    }
    if (problem instanceof LinkageError) {
      return Message.of(
          "a library could not be loaded (" + problem + ")\n",
          Action.CHECK_COMPUTER,
          " names the remedy.");
    }
    if (problem instanceof UncheckedIOException io) {
      return Message.of(
          (io.getCause() instanceof FileSystemException
                  ? io.getCause().toString()
                  : requireNonNull(io.getCause()).getMessage())
              + "\n"
              + "Check the free space, the permissions and that no other program has the file open,"
              + " then try again.");
    }
    return Message.of(problem + "\nThis is a fault in flickerlab; --debug shows where.");
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"flickerlab " + Product.version()};
    }
  }
}
