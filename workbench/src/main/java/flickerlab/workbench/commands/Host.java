package flickerlab.workbench.commands;

import flickerlab.data.Study;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What the workbench needs of the program that opens it.
 *
 * @param program the command line that starts flickerlab as a child of the workbench
 * @param status says where an open study stands
 * @param log is told each command, and how it ended
 */
public record Host(
    List<String> program, Function<Study, StudyStatus> status, Consumer<String> log) {}
