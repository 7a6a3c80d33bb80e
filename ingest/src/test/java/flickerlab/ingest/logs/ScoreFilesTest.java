package flickerlab.ingest.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreFilesTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path log(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('`', '"').replace('~', '\n'));
  }

  private ScoreFiles read(Path... paths) {
    return ScoreFiles.at(List.of(paths), warnings::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "park.vmaf.json | vmaf |"
            + " {`frames`:[{`frameNum`:0,`metrics`:{`vmaf`:30}},{`frameNum`:1,`metrics`:{`vmaf`:34}}]}",
        "park.json | vmaf | <VMAF version=`3`><fyi fps=`9`/><frames><frame frameNum=`0`"
            + " vmaf=`30`/><frame frameNum=`1` vmaf=`34`/></frames></VMAF>",
        "park_vmaf.csv | vmaf | Frame,Width,Height,vmaf,~0,64,64,30.0,~1,64,64,34.0,~",
        "park.log | psnr_y | psnr_log_version:2 fields:n,mse_avg~n:1 mse_avg:9 psnr_avg:1"
            + " psnr_y:30.00 ~n:2 mse_avg:9 psnr_avg:1 psnr_y:34.00 ~",
        "ssim_park.txt | ssim_all | n:1 Y:0.5 All:30 (4.2)~n:2 Y:0.5 All:34 (inf)~"
      })
  void eachFormatGivesItsFramesFromOneAndTheirMean(String name, String metric, String text)
      throws IOException {
    MetricLog log = read(log(name, text)).logs().get(0);
    assertThat(log.clip()).isEqualTo("park");
    assertThat(log.metrics().get(metric))
        .isEqualTo(new MetricLog.Scores(32, new TreeMap<>(Map.of(1, 30.0, 2, 34.0))));
    assertThat(log.metrics()).doesNotContainKeys("Width", "fps", "mse_avg");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{`frames`:[{`frameNum`:0,`metrics`:{`vmaf`:80}}],`pooled_metrics`:{`vmaf`:{`mean`:84}}}",
        "<VMAF><frames><frame frameNum=`0` vmaf=`80`/></frames><pooled_metrics><metric name=`vmaf`"
            + " min=`1` mean=`84`/></pooled_metrics></VMAF>"
      })
  void aPooledMeanComesBeforeThatOfTheFrames(String text) throws IOException {
    assertThat(read(log("a.log", text)).logs().get(0).metrics().get("vmaf").mean()).isEqualTo(84);
  }

  @Test
  void anInfiniteFrameIsLeftOutWithAWarning() throws IOException {
    assertThat(
            read(log("a.log", "n:1 mse_avg:0.00 psnr_y:inf ~n:2 mse_avg:9 psnr_y:34 "))
                .logs()
                .get(0)
                .metrics()
                .get("psnr_y")
                .mean())
        .isEqualTo(34);
    assertThat(warnings).singleElement().asString().contains("not a finite number", "psnr_y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' ' | is empty",
        "{`frames`:[ | cut short",
        "<VMAF><frames> | cut short",
        "Frame,adm,vmaf,~0,1,30,~1,34,~ | cut short",
        "n:1 mse_avg:9 psnr_y:30 ~n:2 mse_avg:9 | cut short",
        "n:1 Y:1 All:1 (inf)~n:1 Y:1 All:1 (inf) | more than one run",
        "<!DOCTYPE VMAF [<!ENTITY e SYSTEM `good.json`>]><VMAF>&e;</VMAF> | damaged"
      })
  void aBadLogCostsOnlyItself(String text, String cause) throws IOException {
    Path bad = log("bad.log", text);
    assertThatThrownBy(() -> read(bad)).hasMessageContaining(cause);
    log("good.json", "{`pooled_metrics`:{`vmaf`:{`mean`:84}}}");
    assertThat(read(folder).logs()).extracting(MetricLog::clip).containsExactly("good");
    assertThat(warnings).singleElement().asString().contains("bad.log", cause);
  }

  @Test
  void aTableIsNoLogAndAnEmptyFolderIsRefused() throws IOException {
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("holds no table or log");
    Path table = log("mos.csv", "Frame,mos~1,4");
    assertThat(read(folder)).isEqualTo(new ScoreFiles(List.of(), List.of(table)));
  }
}
