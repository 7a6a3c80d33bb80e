package flickerlab.pipeline.importing;

import static java.util.Objects.requireNonNullElse;

import flickerlab.data.records.PlannedTrial;
import flickerlab.data.records.Samples;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.ingest.traces.TraceTable;
import flickerlab.pipeline.Listener;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Reads a table of continuous ratings as trials of a study. */
public final class TraceImport {
  private TraceImport() {}

  public static List<GivenTrial> read(RatingsFile ratings, Listener progress) {
    TraceTable table =
        TraceTable.read(
            List.of(ratings.path()), ratings.options(new RatingScale(0, 100)), progress::warning);
    Path file = table.file();
    ratings.requirePeople(table.simulated());
    progress.working("Read as " + table.columns());
    if (!table.hasLag()) {
      progress.warning(file + " has no lag column, so its ratings are taken as already shifted");
    }
    List<GivenTrial> rated = new ArrayList<>();
    for (TraceTable.Trace trace : table.traces()) {
      String where = trace.place();
      Stimulus stimulus = ratings.stimulus(trace.stimulus(), where);
      double rate = stimulus.source().framesPerSecond();
      NavigableMap<Double, Double> byIndex = new TreeMap<>();
      trace
          .samples()
          .forEach(
              (at, rating) ->
                  byIndex.put(Math.rint(table.inFrames() ? at - 1 : at * rate) + 0.0, rating));
      byIndex.values().removeIf(rating -> rating.isNaN());
      Refusal.require(
          trace.lag() * (table.inFrames() ? 1 : rate) < stimulus.source().frames(),
          where
              + ": its lag is longer than the clip; give it in "
              + (table.inFrames() ? "frames" : "seconds"));
      if (!byIndex.isEmpty()) {
        rated.add(
            new GivenTrial(
                trace.subject(),
                new PlannedTrial(0, stimulus),
                OptionalDouble.of(1000 * trace.lag() / (table.inFrames() ? rate : 1)),
                held(byIndex, table.inFrames(), stimulus, where)));
      }
    }
    if (rated.stream()
        .flatMapToDouble(trial -> Arrays.stream(trial.samples().ratings()))
        .allMatch(rating -> rating <= 10)) {
      progress.warning(
          file + " has no rating above 10, and is taken as it is on the scale of 0 to 100");
    }
    return GivenTrial.requireSingle(ratings.path(), rated);
  }

  /**
   * A study has a rating for every frame, so each sample is held until the next, for a second at
   * most. A time can mark the moment at which the clip ended, but no frame comes after the last.
   */
  private static Samples held(
      NavigableMap<Double, Double> byIndex, boolean inFrames, Stimulus stimulus, String where) {
    Source source = stimulus.source();
    Refusal.require(
        byIndex.firstKey() >= 0 && byIndex.lastKey() <= source.frames() - (inFrames ? 1 : 0),
        where
            + ": its trace runs outside the "
            + source.frames()
            + " frames of "
            + stimulus.name()
            + "; frames count from 1, and times in seconds from 0");
    Samples samples = Samples.onTime(source);
    for (int i = 0; i < source.frames(); i++) {
      Map.Entry<Double, Double> sample =
          requireNonNullElse(byIndex.floorEntry((double) i), byIndex.firstEntry());
      Refusal.require(
          Math.abs(i - sample.getKey()) <= Math.ceil(source.framesPerSecond()),
          where
              + ": its trace has no rating within a second of frame "
              + (i + 1)
              + "; complete it, or remove it");
      samples.ratings()[i] = sample.getValue();
    }
    return samples;
  }
}
