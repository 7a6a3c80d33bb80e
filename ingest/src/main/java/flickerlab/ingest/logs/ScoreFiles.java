package flickerlab.ingest.logs;

import flickerlab.data.files.DataException;
import flickerlab.data.files.TextFile;
import flickerlab.ingest.formats.TableFiles;
import flickerlab.ingest.tables.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Some files and folders of scores, sorted by their contents into logs and tables. */
public record ScoreFiles(List<MetricLog> logs, List<Path> tables) {
  /** Reads one format of log, or returns empty if the text is not of that format. */
  private interface Format {
    Optional<MetricLog> read(Path file, String text, Consumer<String> warnings);
  }

  private static final List<Format> FORMATS =
      List.of(VmafJson::read, VmafXml::read, VmafCsv::read, FfmpegLog::read);

  private static final Pattern MAY_BE_LOG =
      Pattern.compile("(?is).*\\.(json|xml|csv|log|txt|stats|vmaf|psnr|ssim)");

  /**
   * A log that is empty or damaged is left out with a warning, unless no log at all can be read.
   */
  public static ScoreFiles at(List<Path> paths, Consumer<String> warnings) {
    List<MetricLog> logs = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    List<DataException> failures = new ArrayList<>();
    for (Path path : paths) {
      boolean isFolder = Files.isDirectory(path);
      int before = logs.size() + failures.size();
      List<Path> others = new ArrayList<>();
      for (Path file :
          isFolder
              ? TableFiles.filesIn(path).stream()
                  .filter(each -> MAY_BE_LOG.matcher(each.toString()).matches())
                  .toList()
              : List.of(path)) {
        // A path that does not exist is a slip of the user's, and no bad log.
        String head = TextFile.head(file);
        try {
          (head.startsWith("PK") || head.startsWith("MATLAB")
                  ? Optional.<MetricLog>empty()
                  : log(file, warnings))
              .ifPresentOrElse(logs::add, () -> others.add(file));
        } catch (DataException e) {
          failures.add(e);
        }
      }
      if (!isFolder) {
        tables.addAll(others);
      } else if (logs.size() + failures.size() == before) {
        tables.addAll(TableFiles.tablesIn(path));
      } else {
        Names.warn(
            warnings,
            "files among the logs that are no logs are left out",
            others.stream().filter(other -> !paths.contains(other)).map(Path::toString).toList());
      }
    }
    if (logs.isEmpty() && !failures.isEmpty()) {
      throw failures.get(0);
    }
    failures.forEach(failure -> warnings.accept("a log is left out: " + failure.getMessage()));
    return new ScoreFiles(logs, tables);
  }

  private static Optional<MetricLog> log(Path file, Consumer<String> warnings) {
    String text = TextFile.read(file);
    DataException.require(!text.isBlank(), file, "is empty; write it again");
    return FORMATS.stream()
        .flatMap(format -> format.read(file, text, warnings).stream())
        .findFirst();
  }
}
