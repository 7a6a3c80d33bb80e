package flickerlab.app;

import flickerlab.data.Study;
import flickerlab.data.files.Scratch;
import flickerlab.data.records.Source;
import flickerlab.pipeline.design.SourceSpeed;
import flickerlab.pipeline.measure.Measurements;
import flickerlab.pipeline.stimuli.Sources;
import flickerlab.stimuligen.ContactSheet;
import flickerlab.stimuligen.ObjectTracker;
import flickerlab.studyrunner.marking.Marker;
import flickerlab.video.Box;
import flickerlab.video.Track;
import flickerlab.video.VideoFile;
import java.nio.file.Path;
import java.util.Set;

/** Opens a window to draw, review and correct the track of a source's object. */
public final class Mark extends Step<Mark, Mark.Result> {
  /** The source's track when the window closed. */
  public record Result(
      String source, boolean changed, int frames, int framesWithObject, String contactSheet)
      implements StepResult {
    @Override
    public String asText() {
      return (changed ? "Saved" : "Did not change")
          + " the track of '"
          + source
          + "', with the object on "
          + framesWithObject
          + " of "
          + frames
          + " frames.\nThe study's "
          + contactSheet
          + " shows it.\n";
    }
  }

  private final Path folder;
  private final String name;

  public Mark(Path study, String source) {
    this.folder = study;
    this.name = source;
  }

  @Override
  Result execute() {
    try (Study study = Study.openToChange(folder)) {
      Source source = Sources.named(study, name);
      Path file = Sources.verifiedPath(study, source);
      Track before = Sources.track(study, source);
      Marker.run(
          source, file, before, study.clips().keyFrames(source), services(study, source, file));
      Track after = Sources.track(study, source);
      String sheet = source.trackPicture();
      if (!after.equals(before)) {
        try (Scratch scratch = new Scratch(folder)) {
          ContactSheet.write(file, source.frames(), after, scratch.file(sheet));
          scratch.publish(sheet);
        }
        SourceSpeed.of(study, new Measurements(study, threads, progress), source)
            .ifPresent(speed -> speed.draw(study));
        if (study.clips().isShownToPeople(source)) {
          progress.warning(
              "people have rated '"
                  + name
                  + "'; their ratings stay as they are, and the analysis will use the new track");
        }
      }
      return new Result(
          name, !after.equals(before), source.frames(), after.regions().size(), sheet);
    }
  }

  private static Marker.Services services(Study study, Source source, Path file) {
    return new Marker.Services() {
      @Override
      public Track track(Box box, int firstFrame, int lastFrame) {
        return ObjectTracker.track(VideoFile.of(file), box, firstFrame, lastFrame).track();
      }

      @Override
      public void save(Track track, Set<Integer> keyFrames) {
        study.clips().setRegions(source, Sources.stored(track), keyFrames);
      }
    };
  }
}
