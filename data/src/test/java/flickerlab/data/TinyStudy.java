package flickerlab.data;

import flickerlab.data.files.StoredFile;
import flickerlab.data.records.DisplayTiming;
import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Sitting;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.data.records.Subject;
import flickerlab.protocols.Condition;
import flickerlab.protocols.ProtocolFile;
import flickerlab.protocols.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Makes studies that have a database and no video. */
public final class TinyStudy {
  private static final StoredFile FILE = new StoredFile("sources/x.mp4", "0");

  private TinyStudy() {}

  public static Source source(int id, boolean training) {
    return new Source(id, "source" + id, "it", training, FILE, 16, 16, 30, 1, 10, "");
  }

  /** A flicker clip whose name is such as "1-44", or the reference for a QP of 0. */
  public static Stimulus stimulus(Source source, int poorQp, String pixels) {
    return new Stimulus(
        source.id() + "-" + poorQp,
        source,
        poorQp == 0 ? null : new Condition(poorQp, 26, 5),
        null,
        poorQp == 0 ? 0 : 3,
        FILE,
        pixels);
  }

  /** Opens a new study with the stimuli 1-0 and 1-44, whose pictures have the given checksum. */
  public static Study create(Path folder, String pixels) {
    Study.create(folder, ProtocolFile.readyMade(ProtocolFile.DEFAULT));
    Study study = Study.openToChange(folder);
    Source source = source(1, false);
    study.clips().add(source, List.of());
    study.clips().put(stimulus(source, 0, pixels));
    study.clips().put(stimulus(source, 44, pixels));
    return study;
  }

  /** Begins a person's session, which shows 1-0 and then 1-44. */
  public static long begin(Study study, String name, long seed, DisplayTiming timing) {
    Map<String, Stimulus> stimuli = study.clips().stimuli();
    long id =
        study
            .ratings()
            .begin(
                new Subject(name, "", "", "", true, null),
                Task.FOLLOW,
                seed,
                PlannedTrial.ofEach(List.of(stimuli.get("1-0"), stimuli.get("1-44"))));
    sit(study, id, timing);
    return id;
  }

  public static void sit(Study study, long session, DisplayTiming timing) {
    study
        .ratings()
        .addSitting(session, new Sitting("", "test", "none", 640, 480, List.of(), timing));
  }

  /** Ten frames, of which the first are dropped. The slider moves from 0 to {@code last}. */
  public static Samples samples(double last, int dropped) {
    Samples samples = Samples.allocate(10);
    samples.ratings()[9] = last;
    Arrays.fill(samples.shownMillis(), 0, dropped, Double.NaN);
    return samples;
  }
}
