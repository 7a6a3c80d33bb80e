package flickerlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import flickerlab.app.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways of telling {@code mos} and {@code scale} a table's sources and conditions. */
class TableConditionsTest {
  private static final List<List<String>> CLIPS =
      List.of(
          List.of("park", "500", "1,2,3"),
          List.of("park", "900", "3,5,4"),
          List.of("sea", "500", "2,1,3"),
          List.of("sea", "900", "5,4,3"));

  @TempDir Path folder;

  /** Fills in {source}, {condition}, and either {votes} or {subject} and {vote}. */
  private Path votes(String header, String row) {
    StringBuilder text = new StringBuilder(header + "\n");
    for (List<String> clip : CLIPS) {
      String filled = row.replace("{source}", clip.get(0)).replace("{condition}", clip.get(1));
      for (int subject = 0; subject < (row.contains("{votes}") ? 1 : 3); subject++) {
        text.append(
                filled
                    .replace("{votes}", clip.get(2))
                    .replace("{subject}", "s" + subject)
                    .replace("{vote}", clip.get(2).split(",", -1)[subject]))
            .append('\n');
      }
    }
    return Fixtures.write(folder.resolve("votes.csv"), text.toString());
  }

  private static Object[] command(String name, Path table, String options) {
    return Stream.concat(Stream.of(name, table), Stream.of(options.split(" ", -1))).toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "subject,scene,rate,vote | {subject},{source},{condition},{vote} | --source scene"
            + " --condition rate",
        "subject,video,rate,vote | {subject},{source},{condition},{vote} | --source video"
            + " --condition rate",
        "scene,rate,s1,s2,s3 | {source},{condition},{votes} | --source scene --condition rate",
        "video,rate,s1,s2,s3 | {source}-{condition}k.mp4,{condition},{votes} | --pattern {source}-*"
            + " --condition rate",
        "video,s1,s2,s3 | x/{source}_{condition}.mp4,{votes} | --pattern {source}_{condition}",
        "video,s1,s2,s3 | a_{source}_{condition},{votes} | --pattern"
            + " (?<source>.+)_(?<condition>[^_]+)"
      })
  void everyLayoutGivesTheSameConditions(String header, String row, String options)
      throws IOException {
    JsonNode result = Cli.json(command("mos", votes(header, row), options));

    assertThat(Cli.byName(result.get("conditions")).keySet()).containsExactly("900", "500");
    assertThat(Cli.numbers(result.get("conditions"), "score"))
        .containsExactly(new double[] {4, 2}, within(1e-9));
    // The subjects' mean differences are 2.5, 3 and 0.5, so t = 2 / √(1.75 / 3).
    assertThat(result.at("/contrasts/0/on_these_clips/t").asDouble())
        .isCloseTo(2.618615, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--pattern {source}_{condition} | can split 'a_park_500' in more than one way",
        "--pattern {source}-{condition} | no clip has both a source and a condition",
        "--pattern a_* | needs {source} or {condition}",
        "--pattern (?<source> | is not valid",
        "--source video | needs each clip's source and its condition",
        "--source video --condition codec | has no column 'codec'"
      })
  void doubtIsRefused(String options, String message) {
    assertThat(
            Cli.refused(
                command("mos", votes("video,s1,s2,s3", "a_{source}_{condition},{votes}"), options)))
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "high,low | --source scene",
        "{}_high,{}_low | --pattern {source}_{condition}",
        "{}1,{}2 | --source scene --condition left,right"
      })
  void pairsAreComparedByCondition(String names, String options) throws IOException {
    StringBuilder text = new StringBuilder("subject,scene,first,second,left,right,choice\n");
    for (String scene : List.of("park", "sea")) {
      for (int subject = 0; subject < 40; subject++) {
        text.append(
                String.join(
                    ",",
                    "s" + subject,
                    scene,
                    names.replace("{}", scene),
                    "high,low",
                    subject < 30 ? "first" : "second"))
            .append('\n');
      }
    }
    Path table = Fixtures.write(folder.resolve("pairs.csv"), text.toString());
    JsonNode contrast =
        Cli.json(command("scale", table, options + " --resamples 0")).at("/contrasts/0");

    assertThat(contrast.get("first").asText()).isEqualTo("high");
    // A preference of 75% is 1 JOD, less a little for the prior.
    assertThat(contrast.get("difference").asDouble()).isCloseTo(1, within(0.01));
    assertThat(contrast.get("sources").asInt()).isEqualTo(2);
  }
}
