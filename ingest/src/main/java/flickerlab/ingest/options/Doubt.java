package flickerlab.ingest.options;

import flickerlab.data.files.DataException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A table that can be read in more than one way, with the options that might settle which. They are
 * tried before any is offered to the user.
 */
public final class Doubt extends DataException {
  private static final long serialVersionUID = 1L;

  /**
   * Some options to try.
   *
   * @param unlikeliness orders the offers, and decides nothing
   * @param note says what the options do, where the counts that they give would not show it
   * @param isSideways whether it is worth trying only when this doubt is the first
   */
  public record Candidate(GivenLayout options, int unlikeliness, String note, boolean isSideways) {}

  private final transient List<Candidate> candidates = new ArrayList<>();

  /** Takes a problem that already names its place. */
  public Doubt(String problem) {
    super(problem);
  }

  public Doubt(Path file, String problem) {
    super(file, problem);
  }

  public Doubt(String place, String problem) {
    super(place, problem);
  }

  public Doubt offer(GivenLayout options) {
    return offer(options, 0, "");
  }

  public Doubt offer(GivenLayout options, int unlikeliness, String note) {
    candidates.add(new Candidate(options, unlikeliness, note, false));
    return this;
  }

  /** Offers an option with each of some values in turn. */
  public Doubt offerEach(LayoutOption option, Collection<String> values) {
    values.forEach(value -> offer(GivenLayout.of(option, value)));
    return this;
  }

  /** Offers a way round the doubt, such as reading only a part of the table. */
  public Doubt offerSideways(GivenLayout options, String note) {
    candidates.add(new Candidate(options, 1, note, true));
    return this;
  }

  public List<Candidate> candidates() {
    return candidates;
  }
}
