package flickerlab.ingest.votes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Known votes are written in random layouts. The outcome must be the right means and counts, or a
 * refusal of which one offer gives them. Every offer must also be a reading that goes through.
 */
@Tag("slow")
class LayoutPropertyTest {
  private static final List<String> AWKWARD = List.of("none", "mean", "sd");

  @TempDir Path folder;
  private Random random;

  /** One vote. A clip is a source and a level of each condition. */
  private record Vote(String subject, List<String> clip, int value) {}

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("cases", 60));
  }

  private String word() {
    return IntStream.range(0, 3)
        .mapToObj(
            i -> "" + "bdfgklmnprtz".charAt(random.nextInt(12)) + "aeiou".charAt(random.nextInt(5)))
        .collect(Collectors.joining());
  }

  private String oneOf(String... some) {
    return some[random.nextInt(some.length)];
  }

  /**
   * Names that are words, numbers, or numbered after a prefix. Words may include the awkward ones.
   */
  private List<String> names(int count, String prefix, boolean mayBeAwkward) {
    int kind = random.nextInt(3);
    List<String> awkward = new ArrayList<>(mayBeAwkward ? AWKWARD : List.of());
    Collections.shuffle(awkward, random);
    return kind == 0
        ? Stream.concat(awkward.stream().limit(random.nextInt(4)), Stream.generate(this::word))
            .distinct()
            .limit(count)
            .toList()
        : IntStream.rangeClosed(1, count).mapToObj(i -> (kind == 1 ? prefix : "") + i).toList();
  }

  private List<Vote> votes(boolean isLarge) {
    List<List<String>> clips =
        names(isLarge ? 100 : 3 + random.nextInt(12), "src", true).stream().map(List::of).toList();
    for (int conditions = random.nextInt(3); conditions > 0; conditions--) {
      List<String> levels = names(2 + random.nextInt(2), "q", true);
      clips =
          clips.stream()
              .flatMap(
                  clip ->
                      levels.stream()
                          .map(level -> Stream.concat(clip.stream(), Stream.of(level)).toList()))
              .toList();
    }
    int top = random.nextBoolean() ? 5 : 100;
    double missing = random.nextBoolean() ? 0 : 0.05;
    List<String> subjects =
        names(isLarge ? 50_000 / clips.size() : 3 + random.nextInt(20), "s", false);
    List<Vote> votes = new ArrayList<>();
    for (List<String> clip : clips) {
      double quality = random.nextDouble();
      for (String subject : subjects) {
        if (random.nextDouble() >= missing || subject.equals(subjects.get(0))) {
          votes.add(
              new Vote(
                  subject,
                  clip,
                  1
                      + (int)
                          Math.round(
                              (top - 1)
                                  * Math.max(
                                      0, Math.min(1, quality + 0.2 * random.nextGaussian())))));
        }
      }
    }
    return votes;
  }

  private List<String> clipTitles(Vote any) {
    return IntStream.range(0, any.clip.size())
        .mapToObj(i -> i == 0 ? oneOf("video", "stimulus", word()) : word())
        .toList();
  }

  private void write(String name, List<String> titles, List<List<String>> rows, boolean hasHeader)
      throws IOException {
    List<List<String>> ordered = new ArrayList<>(rows);
    switch (random.nextInt(3)) {
      case 0 -> Collections.shuffle(ordered, random);
      case 1 -> {
        int column = random.nextInt(titles.size());
        ordered.sort(Comparator.comparing(row -> row.get(column)));
      }
      default -> {}
    }
    Files.write(
        folder.resolve(name + ".csv"),
        Stream.concat(hasHeader ? Stream.of(titles) : Stream.empty(), ordered.stream())
            .map(row -> String.join(",", row))
            .toList());
  }

  private static List<String> joined(List<List<String>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }

  private void writeLong(List<Vote> votes, boolean hasHeader) throws IOException {
    write(
        "votes",
        joined(
            List.of(
                List.of(oneOf("subject", "observer", word())),
                clipTitles(votes.get(0)),
                List.of(oneOf("vote", "score", word())))),
        votes.stream()
            .map(
                vote -> joined(List.of(List.of(vote.subject), vote.clip, List.of("" + vote.value))))
            .toList(),
        hasHeader);
  }

  private void writeFileForEach(List<Vote> votes, boolean hasHeader) throws IOException {
    List<String> titles = joined(List.of(clipTitles(votes.get(0)), List.of(oneOf("vote", word()))));
    for (Map.Entry<String, List<Vote>> own :
        votes.stream()
            .collect(Collectors.groupingBy(Vote::subject, TreeMap::new, Collectors.toList()))
            .entrySet()) {
      write(
          own.getKey(),
          titles,
          own.getValue().stream()
              .map(vote -> joined(List.of(vote.clip, List.of("" + vote.value))))
              .toList(),
          hasHeader);
    }
  }

  private void writeWide(
      List<Vote> votes,
      List<String> corner,
      Function<Vote, List<String>> row,
      Function<Vote, String> column,
      boolean hasHeader)
      throws IOException {
    List<String> columns = votes.stream().map(column).distinct().toList();
    Map<List<String>, Map<String, String>> cells = new LinkedHashMap<>();
    votes.forEach(
        vote ->
            cells
                .computeIfAbsent(row.apply(vote), any -> new HashMap<>())
                .put(column.apply(vote), "" + vote.value));
    write(
        "votes",
        joined(List.of(corner, columns)),
        cells.entrySet().stream()
            .map(
                own ->
                    joined(
                        List.of(
                            own.getKey(),
                            columns.stream()
                                .map(title -> own.getValue().getOrDefault(title, ""))
                                .toList())))
            .toList(),
        hasHeader);
  }

  /**
   * Without a header some clips have no names, so a reading is judged by its counts and means
   * alone.
   */
  private static List<String> scores(Map<String, Long> counts, Map<String, Double> means) {
    return means.keySet().stream()
        .map(clip -> counts.get(clip) + ":" + Math.round(means.get(clip) * counts.get(clip)))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOutcomeIsRightOrARefusalThatOffersTheRightReading(int seed) throws IOException {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    List<Vote> votes = votes(seed % 60 == 4);
    boolean hasHeader = random.nextInt(3) > 0;
    switch (seed % 4) {
      case 0 -> writeLong(votes, hasHeader);
      case 1 -> writeFileForEach(votes, hasHeader);
      case 2 -> writeWide(votes, clipTitles(votes.get(0)), Vote::clip, Vote::subject, hasHeader);
      default ->
          writeWide(
              votes,
              List.of(oneOf("subject", "", word())),
              vote -> List.of(vote.subject),
              vote -> String.join("_", vote.clip),
              hasHeader);
    }
    Function<Vote, String> name = vote -> vote.clip.toString();
    List<String> truth =
        scores(
            votes.stream().collect(Collectors.groupingBy(name, Collectors.counting())),
            votes.stream()
                .collect(Collectors.groupingBy(name, Collectors.averagingInt(Vote::value))));
    long people = votes.stream().map(Vote::subject).distinct().count();

    Reading first = Reading.of(folder, "");
    Stream<Reading> readings =
        first.refusal().isEmpty()
            ? Stream.of(first)
            : first.remedies().stream().map(options -> Reading.of(folder, options));
    String shown;
    try (Stream<Path> files = Files.list(folder)) {
      shown =
          Files.readAllLines(files.sorted().findFirst().orElseThrow()).stream()
              .limit(4)
              .map(line -> line.substring(0, Math.min(70, line.length())))
              .toList()
              .toString();
    }

    assertThat(
            readings.map(
                reading ->
                    reading.refusal().isEmpty()
                        ? (reading.subjects().size() == people
                                && scores(reading.counts(), reading.means()).equals(truth)
                            ? "right"
                            : "other")
                        : reading.refusal()))
        .as(
            "%s of %d people and %d clips: %s%s",
            shown, people, truth.size(), first.readAs(), first.refusal())
        .contains("right")
        .isSubsetOf("right", "other");
  }
}
