package flickerlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.app.Status.Correction;
import flickerlab.data.Study;
import flickerlab.data.files.Checksum;
import flickerlab.data.records.Exclusion;
import flickerlab.data.records.Trial;
import flickerlab.protocols.Seeds;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs random sequences of rating, renaming, excluding, merging, erasing and backing up on two
 * copies of a study. Each person's votes carry their number, so that they can be followed through
 * any change of ID. The IDs come from a small pool, so that the two copies often clash.
 */
class CorrectionSequenceTest {
  private static final int STEPS = 30;
  private static final List<String> SOURCES = List.of("a", "bb");

  @TempDir static Path shared;
  private static Path empty;

  @TempDir Path folder;
  private Random random;
  private int people;

  /** One copy, and what it should hold: each person's votes, and who has been erased from it. */
  private static final class Copy {
    Path path;
    final Map<Integer, Set<String>> votes = new TreeMap<>();
    final Set<Integer> erased = new HashSet<>();
    final Set<String> erasedIds = new HashSet<>();
  }

  @BeforeAll
  static void makeStudy() {
    empty = CorrectionsTest.study(shared, SOURCES.toArray(String[]::new));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sequences", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noRatingIsLostOrChangesHands(int seed) {
    random = Seeds.stream(seed, "sequence");
    List<Copy> copies = List.of(new Copy(), new Copy());
    copies.forEach(
        copy -> copy.path = Fixtures.copy(empty, folder.resolve("copy" + copies.indexOf(copy))));
    for (int step = 0; step < STEPS; step++) {
      int which = random.nextInt(2);
      Copy copy = copies.get(which);
      String before = Checksum.of(copy.path.resolve("study.db"));
      try {
        act(copy, copies.get(1 - which), step);
      } catch (InputException refused) {
        assertThat(Checksum.of(copy.path.resolve("study.db")))
            .as(refused.getMessage())
            .isEqualTo(before);
      }
      assertThat(
              byId(copy).values().stream()
                  .collect(
                      Collectors.toMap(
                          CorrectionSequenceTest::owner, CorrectionSequenceTest::described)))
          .as("step " + step)
          .isEqualTo(copy.votes);
    }
    copies.forEach(CorrectionSequenceTest::assertAllIsAnalysedOrListed);
  }

  private String anyId() {
    return "s" + random.nextInt(12);
  }

  private void act(Copy copy, Copy other, int step) {
    List<String> ids = List.copyOf(byId(copy).keySet());
    String someone = ids.isEmpty() ? anyId() : ids.get(random.nextInt(ids.size()));
    boolean undo = random.nextInt(3) == 0;
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> rate(copy);
      case 3, 4 -> new Rename(copy.path, someone, anyId()).run();
      case 5 -> Exclude.subject(copy.path, someone).reason(undo ? "" : "why").undo(undo).run();
      case 6 ->
          Exclude.source(copy.path, SOURCES.get(0)).reason(undo ? "" : "why").undo(undo).run();
      case 7 -> erase(copy, someone);
      case 8 -> restore(copy, step);
      default -> merge(copy, other);
    }
  }

  private void rate(Copy copy) {
    String id = anyId();
    if (!byId(copy).containsKey(id) && !copy.erasedIds.contains(id)) {
      int person = ++people;
      Fixtures.vote(
          copy.path,
          id,
          clip ->
              Map.of("reference", 90, "fine", 60, "bad", 30).get(clip.treatment())
                  + person / 100.0);
      copy.votes.put(person, described(byId(copy).get(id)));
    }
  }

  private static void erase(Copy copy, String id) {
    List<Trial> theirs = byId(copy).get(id);
    new Erase(copy.path, id).confirm(true).run();
    copy.votes.remove(owner(theirs));
    copy.erased.add(owner(theirs));
    copy.erasedIds.add(id);
  }

  /** Goes on with a backup in place of the study. */
  private void restore(Copy copy, int step) {
    List<Correction> before = new Status(copy.path).run().corrections();
    copy.path = Path.of(new Backup(copy.path, folder.resolve("backup" + step)).run().folder());
    assertThat(new Status(copy.path).run().corrections()).isEqualTo(before);
  }

  /** Newcomers whose IDs are or were taken get others, as the messages advise. */
  private void merge(Copy copy, Copy other) {
    Merge merge = new Merge(copy.path, other.path);
    Map<String, List<Trial>> here = byId(copy);
    byId(other)
        .forEach(
            (id, trials) -> {
              boolean isNew =
                  !copy.votes.containsKey(owner(trials)) && !copy.erased.contains(owner(trials));
              if (isNew
                  && (copy.erasedIds.contains(id)
                      || (here.containsKey(id) && random.nextBoolean()))) {
                merge.rename(id, "from-there-" + owner(trials));
              }
            });
    Set<Integer> wanted = excludedPeople(other);
    wanted.removeIf(person -> copy.erased.contains(person) || copy.votes.containsKey(person));
    merge.run();
    other.votes.forEach(
        (person, votes) -> {
          if (!copy.erased.contains(person)) {
            copy.votes.put(person, votes);
          }
        });
    assertThat(excludedPeople(copy).containsAll(wanted))
        .as("newcomers keep their exclusions")
        .isTrue();
  }

  private static Set<Integer> excludedPeople(Copy copy) {
    Map<String, List<Trial>> byId = byId(copy);
    try (Study study = Study.open(copy.path)) {
      return study.corrections().excluded(Exclusion.Of.SUBJECT).stream()
          .map(id -> owner(byId.get(id)))
          .collect(Collectors.toCollection(HashSet::new));
    }
  }

  private static Map<String, List<Trial>> byId(Copy copy) {
    try (Study study = Study.open(copy.path)) {
      return study.trials().of(any -> true).stream()
          .collect(
              Collectors.groupingBy(
                  trial -> trial.session().subject().name(), TreeMap::new, Collectors.toList()));
    }
  }

  private static int owner(List<Trial> trials) {
    return (int) (Math.round(100 * trials.get(0).samples().vote().orElseThrow()) % 100);
  }

  private static Set<String> described(List<Trial> trials) {
    return trials.stream()
        .map(trial -> trial.stimulus().name() + " " + trial.samples().vote())
        .collect(Collectors.toSet());
  }

  private static void assertAllIsAnalysedOrListed(Copy copy) {
    Map<String, List<Trial>> byId = byId(copy);
    List<String> listed =
        new Status(copy.path)
            .run().corrections().stream()
                .filter(
                    each ->
                        each.oldId() == null && each.undoneOn() == null && !each.reason().isEmpty())
                .map(Correction::name)
                .toList();
    List<String> subjects = byId.keySet().stream().filter(id -> !listed.contains(id)).toList();
    if (subjects.isEmpty()) {
      return;
    }
    Analyze.Result result = new Analyze(copy.path).run();
    assertThat(result.subjects())
        .extracting(Analyze.Subject::name)
        .containsExactlyInAnyOrderElementsOf(subjects);
    assertThat(result.stimuli().stream().map(Analyze.Stimulus::source).collect(Collectors.toSet()))
        .isEqualTo(
            subjects.stream()
                .flatMap(id -> byId.get(id).stream())
                .map(trial -> trial.planned().source().name())
                .filter(source -> !listed.contains(source))
                .collect(Collectors.toSet()));
  }
}
