package flickerlab.app.results;

import flickerlab.app.Encodes;
import flickerlab.data.Study;
import flickerlab.data.records.Source;
import flickerlab.data.records.Stimulus;
import flickerlab.pipeline.stimuli.Design;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The table of a study's sources by the conditions of the lab's own clips. */
public final class OwnClipGrid {
  private OwnClipGrid() {}

  /**
   * Gives a row to each source but those that get generated clips, as if {@code more} were added
   * too. A practice source needs no full set of conditions, so it lacks none.
   */
  public static List<Encodes.Row> of(Study study, List<Encodes.Clip> more) {
    Map<Source, List<String>> own = new LinkedHashMap<>();
    for (Source source : study.includedSources()) {
      own.put(
          source,
          Stream.concat(
                  Design.ownClips(study, source).stream().map(Stimulus::treatment),
                  more.stream()
                      .filter(clip -> clip.source().equals(source.name()))
                      .map(Encodes.Clip::condition))
              .toList());
    }
    own.values().removeIf(labels -> labels.isEmpty() && !study.protocol().conditions().isEmpty());
    List<String> all =
        own.entrySet().stream()
            .filter(entry -> !entry.getKey().training())
            .flatMap(entry -> entry.getValue().stream())
            .distinct()
            .toList();
    List<Encodes.Row> rows = new ArrayList<>();
    own.forEach(
        (source, labels) ->
            rows.add(
                new Encodes.Row(
                    source.name(),
                    labels,
                    all.stream()
                        .filter(label -> !source.training() && !labels.contains(label))
                        .toList())));
    return rows;
  }
}
