package flickerlab.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Loader;

/**
 * The ffmpeg program that comes with the libraries. It makes awkward clips in a folder, and gives
 * PSNRs to check ours by.
 */
public record FfmpegProgram(Path folder) {
  private static final String PROGRAM = Loader.load(org.bytedeco.ffmpeg.ffmpeg.class);

  /** No argument may hold a space. */
  public void run(String arguments) throws IOException, InterruptedException {
    ProcessBuilder program =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(PROGRAM, "-nostdin", "-v", "error", "-y"),
                        Stream.of(arguments.split(" ", -1)))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    // Linux would otherwise look for libva in the system, and not among the libraries beside it.
    program.environment().put("LD_LIBRARY_PATH", Path.of(PROGRAM).getParent().toString());
    Process process = program.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  /**
   * The mean luma PSNR of two clips' frames in order, each after a filter. FFmpeg writes each
   * frame's to two decimals.
   */
  double psnr(String reference, String referenceFilter, String distorted, String distortedFilter)
      throws IOException, InterruptedException {
    String inOrder = ",settb=1/30,setpts=N";
    run(
        "-i "
            + distorted
            + " -i "
            + reference
            + " -lavfi [0]"
            + distortedFilter
            + inOrder
            + "[a];[1]"
            + referenceFilter
            + inOrder
            + "[b];[a][b]psnr=stats_file=psnr.log:shortest=1 -f null -");
    return Pattern.compile("psnr_y:(\\S+)")
        .matcher(Files.readString(folder.resolve("psnr.log")))
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .average()
        .orElseThrow();
  }
}
