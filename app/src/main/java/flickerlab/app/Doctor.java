package flickerlab.app;

import static java.util.Objects.requireNonNullElse;

import flickerlab.app.doctor.Probes;
import flickerlab.app.results.DoctorTiming;
import flickerlab.app.tables.DoctorTables;
import flickerlab.model.signal.VectorSupport;
import flickerlab.report.tables.ResultTable;
import flickerlab.studyrunner.TimingTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** Tries each thing that flickerlab needs of a computer, and names the remedy for what fails. */
public final class Doctor extends Step<Doctor, Doctor.Result> {
  private static final long ENOUGH_MEGABYTES = 2000;

  /**
   * One thing that was tried.
   *
   * @param required whether a study needs it to be built and analysed
   * @param remedy what to do about a failure; null if the check passed
   */
  public record Check(
      String name, boolean ok, boolean required, String found, @Nullable String remedy) {}

  /**
   * The checks.
   *
   * @param usable whether every required one passed
   * @param timing null unless the timing test was asked for and could be run
   */
  public record Result(String version, boolean usable, List<Check> checks, @Nullable Timing timing)
      implements StepResult {
    @Override
    public String asText() {
      return DoctorTables.text(this);
    }

    @Override
    public List<Table> tables() {
      return ResultTable.asTypedTables(DoctorTables.of(this));
    }
  }

  /**
   * What the timing test found.
   *
   * @param pacing {@code refresh} where the monitor's refreshes paced the frames, or {@code clock}
   *     where timing is not tied to the monitor
   * @param pipeline the JavaFX pipeline that drew the frames, such as {@code d3d}, {@code es2} or
   *     {@code sw}
   * @param refreshHz the monitor's measured rate; null where the clock paced the frames
   * @param refreshesPerFrame how many refreshes each frame was meant to last; null where the clock
   *     paced the frames
   * @param framesByRefreshes how many frames lasted each number of refreshes; empty where the clock
   *     paced the frames
   */
  public record Timing(
      String pacing,
      String pipeline,
      @Nullable Double refreshHz,
      int width,
      int height,
      double fps,
      int frames,
      int lateFrames,
      @Nullable Integer refreshesPerFrame,
      Map<Integer, Integer> framesByRefreshes) {}

  private boolean testsTiming;
  private int monitor = 1;

  public Doctor() {}

  /** Also plays ten seconds of dark frames full screen, and counts the refreshes of each. */
  public Doctor display(boolean value) {
    return with(() -> testsTiming = value);
  }

  /** Chooses the monitor for the timing test, counted from 1 as for {@link Run#monitor}. */
  public Doctor monitor(int number) {
    return with(() -> monitor = number);
  }

  @Override
  Result execute() {
    require(testsTiming || monitor == 1, "--monitor chooses the screen for --display; give both");
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    String natives =
        "Use the archive for this system and processor. Its libraries are unpacked into the home"
            + " and temporary folders, which must be writable and allow programs to run.";
    // The display is checked first, because JavaFX cannot start once OpenCV has loaded an older
    // GTK.
    Check display =
        check(
            "display",
            testsTiming,
            "Only 'run' and 'mark' need one. Start them from the computer's desktop. "
                + onLinux("libgtk-3-0 libxtst6 libxxf86vm1"),
            Probes::display);
    Optional<TimingTrial> trial =
        testsTiming && display.ok ? Optional.of(runTimingTrial()) : Optional.empty();
    List<Check> checks = new ArrayList<>();
    try (Probes probes = new Probes()) {
      checks.add(
          check(
              "java",
              true,
              "Install Java 17 or later, 64-bit and not headless, and set JAVA_HOME to it.",
              Probes::java));
      checks.add(
          stated(
              "memory",
              megabytes >= ENOUGH_MEGABYTES,
              megabytes + " MB for Java",
              "Sessions and MOVIE in HD need 2 GB; set FLICKERLAB_OPTS to -Xmx2g or more."));
      checks.add(check("database", true, natives, probes::database));
      checks.add(check("video", true, natives, probes::video));
      checks.add(check("motion", true, onLinux("libgtk2.0-0") + natives, Probes::motion));
      checks.add(
          check(
              "figures",
              true,
              onLinux("fontconfig fonts-dejavu-core")
                  + "Java must have its desktop part, and the system a font.",
              probes::figures));
    }
    checks.add(
        stated(
            "vectors",
            VectorSupport.isAvailable(),
            VectorSupport.isAvailable() ? "the Vector API is in use" : "plain kernels",
            "MOVIE is several times slower. Use a Java that has the module jdk.incubator.vector,"
                + " start flickerlab by its launcher, and leave -Dflickerlab.plain out."));
    checks.add(display);
    trial.map(DoctorTiming::check).ifPresent(checks::add);
    return new Result(
        Product.version(),
        checks.stream().allMatch(check -> check.ok || !check.required),
        checks,
        trial.map(DoctorTiming::describe).orElse(null));
  }

  private TimingTrial runTimingTrial() {
    progress.working("Testing the display's timing for ten seconds; Esc stops it");
    return TimingTrial.run(monitor)
        .orElseThrow(
            () -> new InputException("the timing test was stopped before its end; run it again"));
  }

  private static String onLinux(String packages) {
    return System.getProperty("os.name").equals("Linux")
        ? "On Debian or Ubuntu, run 'sudo apt-get install " + packages + "'. "
        : "";
  }

  private static Check stated(String name, boolean ok, String found, String remedy) {
    return new Check(name, ok, false, found, ok ? null : remedy);
  }

  private static Check check(String name, boolean required, String remedy, Supplier<String> probe) {
    try {
      return new Check(name, true, required, probe.get(), null);
    } catch (RuntimeException | LinkageError | InternalError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      return new Check(
          name,
          false,
          required,
          requireNonNullElse(cause.getMessage(), cause.toString()).lines().findFirst().orElse(""),
          remedy.strip());
    }
  }
}
