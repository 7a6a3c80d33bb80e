package flickerlab.workbench.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What the workbench needs of the program that opens it.
 *
 * @param program the command line that starts flickerlab as a child of the workbench
 * @param statusJson gives what {@code status --json} prints of a study
 * @param log is told each command, and how it ended
 */
public record Host(List<String> program, Function<Path, String> statusJson, Consumer<String> log) {}
