package flickerlab.data.votes;

import flickerlab.data.tables.ColumnProfile;
import flickerlab.data.tables.Names;
import flickerlab.data.tables.RatingScale;
import flickerlab.data.tables.UsualTitles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the rows or columns of a wide table that its names or its values set apart from the rest.
 * Nothing is left out on this evidence: the user is asked.
 */
public final class Outsiders {
  /** A shorter series may count or form a pattern by chance. */
  private static final int MIN_COUNTED = 6;

  private static final int MIN_PATTERNED = 8;

  /** Among clips, one that everybody gave one of two votes forms a pattern more easily. */
  private static final int MIN_PATTERNED_CLIP = 14;

  /** A pattern is believed if some voter would give it less often than this. */
  private static final double MAX_PATTERN_CHANCE = 1e-3;

  private static final List<RatingScale> SCALES =
      List.of(new RatingScale(1, 5), new RatingScale(0, 10), new RatingScale(0, 100));

  private static final String OFF_SCALE = "off the others' scale of ";

  /** A series, and why it does not seem to belong. */
  public record Outsider(Series series, String reason) {
    boolean isOffScale() {
      return reason.startsWith(OFF_SCALE);
    }

    @Override
    public String toString() {
      return series.name() + " (" + reason + ")";
    }
  }

  private final List<Series> all;
  private final List<Series> varying;
  private final NameFamilies families;
  private final boolean areVoters;
  private final Optional<RatingScale> usualScale;
  private final boolean mostAreCoarse;
  private final boolean fewArePatterned;
  private final double usualLargest;

  private Outsiders(List<Series> all, NameFamilies families, boolean areVoters, boolean hasScale) {
    this.all = all;
    varying = all.stream().filter(series -> series.present().distinct().count() > 1).toList();
    this.families = families;
    this.areVoters = areVoters;
    // Where the names show who the voters are, they alone say what votes look like.
    List<Series> typical =
        all.stream()
            .filter(series -> !families.isOdd(series.name()) && series.present().count() > 0)
            .toList();
    usualScale =
        SCALES.stream()
            .filter(
                scale ->
                    !hasScale
                        && 2
                                * typical.stream()
                                    .filter(series -> series.present().allMatch(scale::contains))
                                    .count()
                            >= Math.max(3, typical.size()))
            .findFirst();
    long coarse = typical.stream().filter(Series::isWhole).count();
    mostAreCoarse = coarse >= 2 && 3 * coarse >= typical.size();
    fewArePatterned =
        2
                * typical.stream()
                    .filter(series -> series.period().isPresent() || series.risesEvenly())
                    .count()
            <= typical.size();
    usualLargest =
        ColumnProfile.median(
            typical.stream().mapToDouble(series -> series.present().max().orElseThrow()));
  }

  /** {@code hasScale} says that the user has given the rating scale, so that none is inferred. */
  public static List<Outsider> amongVoters(List<Series> voters, boolean hasScale) {
    return among(voters, true, hasScale);
  }

  static List<Outsider> amongClips(List<Series> clips, boolean hasScale) {
    return among(clips, false, hasScale);
  }

  /**
   * Looks again after each find, since one outsider can hide that another is a statistic of the
   * rest.
   */
  private static List<Outsider> among(List<Series> series, boolean areVoters, boolean hasScale) {
    NameFamilies families = NameFamilies.of(series);
    List<Series> left = new ArrayList<>(series);
    List<Outsider> found = new ArrayList<>();
    while (left.size() > 1) {
      Outsiders search = new Outsiders(left, families, areVoters, hasScale);
      List<Outsider> next =
          IntStream.range(0, left.size())
              .boxed()
              .flatMap(
                  place ->
                      search
                          .reason(place)
                          .map(reason -> new Outsider(left.get(place), reason))
                          .stream())
              .toList();
      if (next.isEmpty()) {
        break;
      }
      found.addAll(next);
      left.removeAll(next.stream().map(Outsider::series).toList());
    }
    found.sort(Comparator.comparingInt(outsider -> outsider.series.index()));
    return found;
  }

  private Optional<String> reason(int place) {
    Series series = all.get(place);
    if (series.present().count() == 0) {
      return Optional.empty();
    }
    boolean isPeer = families.isOfMain(series.name());
    // Made-up votes can be the exact mean of the others', so a peer by name must also differ in
    // kind.
    Optional<String> summary =
        isPeer && !(mostAreCoarse && series.isFineGrained())
            ? Optional.empty()
            : Summaries.find(all, place, areVoters);
    return summary
        .map(name -> "the " + name + " of the others")
        .or(() -> byScale(series))
        .or(() -> isPeer ? Optional.empty() : byShape(series))
        .or(() -> byName(series));
  }

  private Optional<String> byScale(Series series) {
    // A single value off the scale is a slip or a code, which is named with its line when it is
    // read.
    Optional<RatingScale> left =
        usualScale.filter(
            scale ->
                series.present().filter(value -> value != -1 && !scale.contains(value)).count()
                    >= Math.max(2, series.present().count() / 5));
    // Most of the clips may lie in one part of a wider scale.
    boolean mayBeExtremeClip =
        !areVoters
            && (families.isOfMain(series.name())
                || left.filter(
                        scale ->
                            series.present().allMatch(value -> Math.abs(value) <= 2 * scale.high())
                                && series.present().distinct().count() > 1)
                    .isPresent());
    if (left.isPresent() && !mayBeExtremeClip) {
      return left.map(scale -> OFF_SCALE + scale);
    }
    boolean isSmall =
        areVoters
            && usualScale.isPresent()
            && usualLargest > 50
            && series.present().count() >= 3
            && series.present().allMatch(value -> Math.abs(value) <= 10);
    return isSmall && !families.isOfMain(series.name())
        ? Optional.of("far smaller than the others")
        : Optional.empty();
  }

  private Optional<String> byShape(Series series) {
    int length = series.values().length;
    if (mostAreCoarse && series.isFineGrained() && series.present().count() >= 2) {
      return Optional.of("fractions among whole numbers");
    }
    if (fewArePatterned && length >= MIN_COUNTED && series.risesEvenly()) {
      return Optional.of(series.counts() ? "counts up by one" : "rises in even steps");
    }
    if (areVoters && length >= MIN_PATTERNED && all.size() > 3 && countsTheOthers(series)) {
      return Optional.of("the number of the others");
    }
    return fewArePatterned
            && length >= (areVoters ? MIN_PATTERNED : MIN_PATTERNED_CLIP)
            && hasPatternOfItsOwn(series)
        ? Optional.of("a regular pattern")
        : Optional.empty();
  }

  /** Other counts, and other constants, are not among what is counted. */
  private boolean countsTheOthers(Series series) {
    return IntStream.range(0, series.values().length)
        .allMatch(
            i ->
                series.values()[i]
                    == Series.at(
                            varying.stream()
                                .filter(other -> other.index() != series.index())
                                .toList(),
                            i)
                        .length);
  }

  /** Where the clips come in the order of a design, a steady voter's votes repeat too. */
  private boolean hasPatternOfItsOwn(Series series) {
    if (series.period().isEmpty()) {
      return false;
    }
    List<Series> others = all.stream().filter(other -> other.index() != series.index()).toList();
    double chance =
        IntStream.range(series.period().getAsInt(), series.values().length)
            .mapToDouble(
                i ->
                    (Arrays.stream(Series.at(others, i))
                                .filter(value -> value == series.values()[i])
                                .count()
                            + 0.5)
                        / all.size())
            .reduce(all.size(), (product, share) -> product * share);
    return chance < MAX_PATTERN_CHANCE
        || (areVoters && !Resemblance.of(series, others).isPlausible());
  }

  private Optional<String> byName(Series series) {
    String name = series.name().toLowerCase(Locale.ROOT);
    // Short titles such as SD are also people's initials, and kinds of video.
    if (name.length() > 2 && UsualTitles.isBareStatistic(name)) {
      return Optional.of("named as a statistic");
    }

    if (!areVoters || !families.isOdd(series.name())) {
      return Optional.empty();
    }
    // The name is evidence enough, unless the values are plainly one more person's.
    List<Series> peers = all.stream().filter(other -> families.isOfMain(other.name())).toList();
    Resemblance resemblance = Resemblance.of(series, peers);
    boolean belongs =
        families.hasKin(series.name())
            ? resemblance.isPlausible()
            : resemblance.isConvincing()
                && series.period().isEmpty()
                && !Summaries.isOneOf(series, peers);
    return belongs ? Optional.empty() : Optional.of("named unlike the others");
  }

  /**
   * Beside columns that are titled with clips' files, one that is not may describe the subjects.
   */
  static List<Outsider> withoutFileNames(List<Series> clips) {
    return clips.stream()
        .filter(clip -> !Names.isMediaFile(clip.name()) && clip.present().count() > 0)
        .map(clip -> new Outsider(clip, "no file's name, as the others are"))
        .toList();
  }
}
