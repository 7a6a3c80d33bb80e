package flickerlab.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flickerlab.video.Colour;
import flickerlab.video.Frame;
import flickerlab.video.FrameRate;
import flickerlab.video.Size;
import flickerlab.video.VideoFormat;
import flickerlab.video.VideoWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the job to a real cluster of two executors on this computer, and kills one of them part
 * way.
 */
@EnabledOnOs(OS.LINUX)
class ScoreJobTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final Path SPARK_HOME = Path.of("target", "spark").toAbsolutePath();
  private static final String METRICS = "psnr,ms-ssim,movie";

  @TempDir Path folder;

  private void clip(String name, int seed, int noise, int frames) {
    Size size = new Size(208, 176);
    Random random = new Random(noise);
    try (VideoWriter writer =
        VideoWriter.lossless(
            folder.resolve(name), new VideoFormat(size, FrameRate.of(30), Colour.HD))) {
      for (int number = 0; number < frames; number++) {
        Frame frame = Frame.allocate(size);
        for (int i = 0; i < size.pixels(); i++) {
          frame.y()[i] =
              (byte)
                  (110
                      + 60 * Math.sin(0.2 * seed * (i % size.width() + number) + i / 900.0)
                      + random.nextInt(noise + 1));
        }
        writer.write(frame);
      }
      writer.finish();
    }
  }

  private ProcessBuilder submit() throws IOException {
    Files.writeString(SPARK_HOME.resolve("RELEASE"), "");
    ProcessBuilder submit =
        new ProcessBuilder(
            JAVA,
            "-cp",
            SPARK_HOME.resolve("jars") + "/*",
            "org.apache.spark.launcher.Main",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--conf",
            "spark.driver.host=127.0.0.1",
            "--conf",
            "spark.driver.bindAddress=127.0.0.1",
            "--conf",
            "spark.ui.enabled=false",
            Path.of("target", "flickerlab-cluster.jar").toAbsolutePath().toString(),
            "--pairs",
            folder.resolve("pairs.csv").toString(),
            "--out",
            folder.resolve("spark.csv").toString(),
            "--metric",
            METRICS);
    submit
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    // As in spark-submit, Spark's launcher prints the real command, after a line of its own.
    String printed = new String(submit.start().getInputStream().readAllBytes(), UTF_8);
    return submit
        .command(printed.substring(printed.indexOf('\n') + 1).split("\0"))
        .directory(folder.toFile())
        .redirectErrorStream(true);
  }

  @Test
  @Timeout(300)
  void theOutputEqualsTheLocalOneThoughAnExecutorIsKilled() throws Exception {
    StringBuilder list = new StringBuilder("\uFEFFreference,distorted,note\r\n");
    for (int seed = 1; seed <= 5; seed++) {
      clip(seed + ".mp4", seed, 0, 41);
      for (int noise : new int[] {5, 20}) {
        // One clip is too short, and must fail in the same words.
        clip(seed + " é " + noise + ".mp4", seed, noise, seed * noise == 40 ? 40 : 41);
        list.append(seed + ".mp4," + seed + " é " + noise + ".mp4,\"=a, \"\"b\"\"\"\n");
      }
    }
    Files.writeString(folder.resolve("pairs.csv"), list);
    Process local =
        new ProcessBuilder(
                JAVA,
                "-jar",
                Path.of("../app/target/flickerlab.jar").toAbsolutePath().toString(),
                "score",
                "--pairs",
                "pairs.csv",
                "--out",
                "local.csv",
                "--metric",
                METRICS)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(local.waitFor()).isEqualTo(2);

    Process spark = submit().start();
    List<String> log = new ArrayList<>();
    try (BufferedReader output = spark.inputReader(UTF_8)) {
      boolean killed = false;
      for (String line; (line = output.readLine()) != null; ) {
        log.add(line);
        // Both executors are at work, and two references are still to come.
        if (!killed && line.matches(".*Starting task 2\\.0 in stage.*")) {
          spark
              .descendants()
              .filter(child -> child.info().commandLine().orElse("").contains("jars"))
              .findFirst()
              .orElseThrow()
              .destroyForcibly();
          killed = true;
        }
      }
      assertThat(spark.waitFor()).as(String.join("\n", log)).isEqualTo(2);
    } finally {
      spark.descendants().forEach(ProcessHandle::destroyForcibly);
      spark.destroyForcibly();
    }
    assertThat(log)
        .anyMatch(line -> line.contains("Lost executor"))
        .anyMatch(line -> line.contains("Scored 9 of 10"));
    assertThat(folder.resolve("spark.csv"))
        .content(UTF_8)
        .isEqualTo(Files.readString(folder.resolve("local.csv")))
        .hasLineCount(11);
  }
}
