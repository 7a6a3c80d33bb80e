package flickerlab.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flickerlab.model.batch.BatchScorer;
import flickerlab.model.batch.BatchSettings;
import flickerlab.model.batch.Pair;
import flickerlab.model.batch.PairScore;
import flickerlab.model.batch.ScoreSheet;
import flickerlab.video.VideoException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * {@code score --pairs} as a Spark job, with a task for each reference. The driver and every
 * executor must see the list and the clips at the same paths.
 */
public final class ScoreJob {
  private static final String USAGE =
      "usage: spark-submit flickerlab-cluster.jar --pairs PAIRS.csv --out SCORES.csv [--metric a,b]"
          + " [--stride N] [--match CLIP] [--align HOW] [--viewing-distance H] [--field first]"
          + " [--rotation HOW] [--size WxH] [--pixel-format F] [--fps R] [--fast]";
  private static final Pattern OPTION =
      Pattern.compile(
          "--(pairs|out|metric|stride|match|align|viewing-distance|field|rotation|size|pixel-format|fps)");
  private static final int BAD_INPUT = 2;

  private ScoreJob() {}

  public static void main(String[] arguments) throws IOException {
    int status;
    try {
      status = run(options(arguments));
    } catch (VideoException | NumberFormatException e) {
      System.err.println("error: " + e.getMessage());
      status = BAD_INPUT;
    }
    // Exiting by hand would mark a good run as failed on some cluster managers.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static Map<String, String> options(String[] given) {
    List<String> arguments = Stream.of(given).filter(word -> !word.equals("--fast")).toList();
    Map<String, String> options = new HashMap<>();
    for (int i = 0;
        i + 1 < arguments.size() && OPTION.matcher(arguments.get(i)).matches();
        i += 2) {
      options.put(arguments.get(i).substring(2), arguments.get(i + 1));
    }
    if (2 * options.size() != arguments.size()
        || !options.keySet().containsAll(List.of("pairs", "out"))) {
      throw new VideoException(USAGE);
    }
    if (arguments.size() < given.length) {
      options.put("fast", "");
    }
    return options;
  }

  private static int run(Map<String, String> options) throws IOException {
    Function<String, Optional<String>> option = name -> Optional.ofNullable(options.get(name));
    BatchSettings settings =
        new BatchSettings(
                option
                    .apply("metric")
                    .map(names -> List.of(names.split(",", -1)))
                    .orElse(BatchSettings.DEFAULT_METRICS),
                option.apply("stride").map(Integer::valueOf).orElse(null),
                options.get("match"),
                options.get("align"),
                option.apply("viewing-distance").map(Double::valueOf).orElse(null),
                options.get("field"),
                options.get("rotation"),
                options.get("size"),
                options.get("pixel-format"),
                options.get("fps"),
                options.containsKey("fast"))
            .checked();
    Path list = Path.of(requireNonNull(options.get("pairs"))).toAbsolutePath().normalize();
    Path out = Path.of(requireNonNull(options.get("out"))).toAbsolutePath().normalize();
    if (!Files.isRegularFile(list)
        || list.equals(out)
        || !Files.isWritable(out.resolveSibling(""))) {
      throw new VideoException(
          "--pairs must be a file, and --out another in a folder that can be written to");
    }
    ScoreSheet.requireReplaceable(out);
    try (SparkSession spark = SparkSession.builder().appName("flickerlab score").getOrCreate()) {
      Dataset<Row> table =
          spark
              .read()
              .option("header", true)
              .option("escape", "\"")
              .option("multiLine", true)
              .option("ignoreLeadingWhiteSpace", true)
              .option("ignoreTrailingWhiteSpace", true)
              .csv("file:" + list.toUri().getPath());
      ScoreSheet sheet = new ScoreSheet(List.of(table.columns()), settings);
      List<List<Pair>> groups = Pair.byReference(pairs(list, table));
      JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
      int threads = context.getConf().getInt("spark.task.cpus", 1);
      List<PairScore> scores =
          context
              .parallelize(groups, Math.max(1, groups.size()))
              .flatMap(group -> score(group, settings, threads).iterator())
              .collect();
      sheet.write(scores, out);
      List<String> errors =
          scores.stream().flatMap(score -> Stream.ofNullable(score.error())).toList();
      errors.forEach(error -> System.err.println("Failed: " + error));
      System.out.println(
          "Scored "
              + (scores.size() - errors.size())
              + " of "
              + scores.size()
              + " pairs into "
              + out);
      return errors.isEmpty() ? 0 : BAD_INPUT;
    }
  }

  private static List<Pair> pairs(Path list, Dataset<Row> table) {
    List<String> header =
        Stream.of(table.columns()).map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (!header.containsAll(List.of("reference", "distorted"))) {
      throw new VideoException(
          list
              + ": needs the columns reference and distorted in its first row, as UTF-8 with"
              + " commas");
    }
    List<Pair> pairs = new ArrayList<>();
    for (Row row : table.collectAsList()) {
      List<String> cells =
          IntStream.range(0, row.size())
              .mapToObj(i -> requireNonNullElse(row.getString(i), ""))
              .toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        pairs.add(
            Pair.inList(
                list,
                pairs.size() + 1,
                cells,
                cells.get(header.indexOf("reference")),
                cells.get(header.indexOf("distorted"))));
      }
    }
    return pairs;
  }

  private static List<PairScore> score(List<Pair> group, BatchSettings settings, int threads) {
    List<PairScore> scores = new ArrayList<>();
    new BatchScorer(settings, threads).score(group, scores::addAll);
    return scores;
  }
}
