package flickerlab.workbench.commands;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds how to start the running program once more. */
public final class ThisProgram {
  private ThisProgram() {}

  /**
   * The command line of a child that takes its arguments on its input. It has this process's Java
   * and options.
   */
  public static List<String> command(String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A debugger or a recorder cannot serve two processes.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.matches("-(agentlib|javaagent|XX:StartFlightRecording).*"))
        .forEach(command::add);
    command.add("-Dflickerlab.child=true");
    String classPath = System.getProperty("java.class.path");
    // Only -jar applies the manifest, by which the vector kernels are loaded.
    boolean isOwnJar =
        classPath.endsWith("flickerlab.jar") && !classPath.contains(File.pathSeparator);
    command.addAll(isOwnJar ? List.of("-jar", classPath) : List.of("-cp", classPath, mainClass));
    return command;
  }
}
