package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import flickerlab.app.InputException;
import flickerlab.app.Product;
import flickerlab.app.cli.progress.CommandProgress;
import flickerlab.app.cli.progress.ConsoleProgress;
import flickerlab.app.cli.progress.ParentWindow;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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
    line.getErr().println("error: " + problem.getMessage());
    line.getErr()
        .println(
            (near.isEmpty() ? "" : "Did you mean " + near.get(0) + "? ")
                + "See '"
                + line.getCommandSpec().qualifiedName()
                + " --help'.");
    return BAD_INPUT;
  }

  private static int failed(Exception problem, CommandLine line, ParseResult parsed) {
    Throwable cause =
        problem instanceof CommandLine.ExecutionException && problem.getCause() != null
            ? problem.getCause()
            : problem;
    line.getErr().println("error: " + describe(cause));
    if (line.getParseResult().hasMatchedOption("--debug")) {
      cause.printStackTrace(line.getErr());
    }
    if (Boolean.getBoolean("flickerlab.dialogs") && line.getCommand() instanceof OpenCommand) {
      FailureDialog.show(describe(cause));
    }
    return cause instanceof InputException ? BAD_INPUT : FAILED;
  }

  private static String describe(Throwable problem) {
    if (problem instanceof InputException) {
      return String.valueOf(problem.getMessage());
    }
    if (problem instanceof OutOfMemoryError) {
      return "Java ran out of memory; allow it more, as with FLICKERLAB_OPTS=-Xmx8g";
    }
    if (problem instanceof LinkageError) {
      return "a library could not be loaded ("
          + problem
          + ")\n'flickerlab doctor' names the remedy.";
    }
    if (problem instanceof UncheckedIOException io) {
      return (io.getCause() instanceof FileSystemException
              ? io.getCause().toString()
              : requireNonNull(io.getCause()).getMessage())
          + "\n"
          + "Check the free space, the permissions and that no other program has the file open,"
          + " then run the command again.";
    }
    return problem + "\nThis is a fault in flickerlab; --debug shows where.";
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"flickerlab " + Product.version()};
    }
  }
}
