package flickerlab.pipeline.importing;

import flickerlab.data.records.Stimulus;
import flickerlab.ingest.options.GivenLayout;
import flickerlab.ingest.options.RatingOptions;
import flickerlab.ingest.tables.Names;
import flickerlab.ingest.tables.RatingScale;
import flickerlab.messages.Action;
import flickerlab.messages.Message;
import flickerlab.pipeline.Refusal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder of ratings that is to be imported, and the stimuli that it may name.
 *
 * @param missing a number that stands for "not rated"
 * @param originalNames the name of the lab's file that each stimulus was copied from, where known
 */
public record RatingsFile(
    Path path,
    GivenLayout layout,
    OptionalDouble missing,
    Collection<Stimulus> stimuli,
    Map<Stimulus, String> originalNames) {
  /** What is stored is never replaced, so anything that would lose a rating is refused. */
  RatingOptions options(@Nullable RatingScale scale) {
    return new RatingOptions(layout, missing, scale, true);
  }

  void requirePeople(boolean simulated) {
    Refusal.require(
        !simulated,
        path
            + ": marks some of its ratings as simulated, and only people's can be imported; remove"
            + " those rows");
  }

  /**
   * Finds a stimulus by its name, its file, or the file that it was copied from if no other was
   * too. {@code where} starts the refusal if there is none.
   */
  Stimulus stimulus(String name, String where) {
    return stimuli.stream()
        .filter(
            stimulus ->
                stimulus.name().equals(name)
                    || Names.stem(stimulus.file().path()).equals(Names.stem(name)))
        .findFirst()
        .or(() -> copiedFrom(name))
        .orElseThrow(
            () ->
                new Refusal(
                    Message.of(
                        where + ": '" + name + "' is not one of the study's stimuli; ",
                        Action.BUILD_STIMULI,
                        " lists their files")));
  }

  private Optional<Stimulus> copiedFrom(String name) {
    List<Stimulus> copies =
        originalNames.entrySet().stream()
            .filter(entry -> Names.stem(entry.getValue()).equals(Names.stem(name)))
            .map(Map.Entry::getKey)
            .toList();
    return copies.size() == 1 ? Optional.of(copies.get(0)) : Optional.empty();
  }
}
