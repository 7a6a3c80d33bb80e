package flickerlab.workbench.pages;

import flickerlab.workbench.commands.StudyStatus;
import flickerlab.workbench.parts.Layouts;
import flickerlab.workbench.studies.StudyState;

/** The stages of a study, each of which has a page. */
public enum Topic {
  STUDY(1, "Study"),
  SOURCES(2, "Sources"),
  STIMULI(3, "Stimuli"),
  SUBJECTS(4, "Subjects"),
  RESULTS(5, "Results");

  /** What is to be done next, and where. */
  public record Next(Topic where, String what) {}

  private final int number;
  private final String title;

  Topic(int number, String title) {
    this.number = number;
    this.title = title;
  }

  /** Its place among the stages, which with Ctrl is also its key. */
  public int number() {
    return number;
  }

  public String title() {
    return title;
  }

  public Page newPage(Desk desk) {
    return switch (this) {
      case STUDY -> new StudyPage(desk);
      case SOURCES -> new SourcesPage(desk);
      case STIMULI -> new StimuliPage(desk);
      case SUBJECTS -> new SubjectsPage(desk);
      case RESULTS -> new ResultsPage(desk);
    };
  }

  public boolean isDone(StudyState study) {
    return switch (this) {
      case STUDY -> !study.lacksDisplay();
      case SOURCES -> study.next().compareTo(StudyStatus.Due.STIMULI) >= 0;
      case STIMULI -> study.stimuliWanted() > 0 && study.stimuliBuilt() == study.stimuliWanted();
      case SUBJECTS -> study.finishedSubjects() > 0;
      case RESULTS -> study.hasCurrentReport();
    };
  }

  /** A few words on how far the stage is. */
  public String progress(StudyState study) {
    return switch (this) {
      case STUDY -> study.lacksDisplay() ? "Display not entered" : "Display entered";
      case SOURCES ->
          study.sources().isEmpty() ? "None yet" : Layouts.count(study.sourceCount(), "source");
      case STIMULI ->
          study.stimuliWanted() == 0
              ? "None yet"
              : study.stimuliBuilt() + " of " + study.stimuliWanted() + " built";
      case SUBJECTS ->
          study.subjects().size() == study.excludedSubjects().size()
              ? "Nobody yet"
              : study.finishedSubjects()
                  + " of "
                  + (study.subjects().size() - study.excludedSubjects().size())
                  + " finished";
      case RESULTS ->
          !study.hasReport()
              ? "No report yet"
              : study.hasCurrentReport() ? "Report is ready" : "Report is out of date";
    };
  }

  public static Next next(StudyState study) {
    // Drawn scenes take their speeds from the display, so it comes before the sources.
    if (study.lacksDisplay() && study.sources().isEmpty()) {
      return new Next(STUDY, "Enter your screen's width and the viewing distance, and save them.");
    }
    return switch (study.next()) {
      case ADD -> new Next(SOURCES, "Add the clips that subjects will rate.");
      case MARK -> new Next(SOURCES, "Mark the object in each source that has none.");
      case ENCODES ->
          new Next(SOURCES, "Add all your sources, and then the folder of their encodes.");
      case STIMULI -> new Next(STIMULI, "Once all your sources are added, build the stimuli.");
      case REPORT -> new Next(RESULTS, "Run more subjects, or make the report.");
      case RUN ->
          new Next(
              SUBJECTS,
              study
                  .unfinishedSession()
                  .map(
                      session ->
                          "Resume "
                              + session.subject()
                              + ", who has not finished, or run a new subject.")
                  .orElse("Run a subject."));
    };
  }
}
