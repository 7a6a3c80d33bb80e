package flickerlab.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;

/** The few things that every use of the FFmpeg libraries needs. */
final class Ffmpeg {
  private Ffmpeg() {}

  /** Loads the libraries and silences their log; problems are reported as exceptions. */
  static void load() {
    avutil.av_log_set_level(avutil.AV_LOG_QUIET);
  }

  /** The {@code file:} prefix keeps a colon or a dash in a path from being read as a protocol. */
  static BytePointer url(Path file) {
    return new BytePointer("file:" + file.toAbsolutePath(), UTF_8);
  }

  static AVDictionary options(Map<String, String> entries) {
    AVDictionary options = new AVDictionary(null);
    entries.forEach((key, value) -> avutil.av_dict_set(options, key, value, 0));
    return options;
  }

  static String describe(int error) {
    byte[] text = new byte[256];
    avutil.av_strerror(error, text, text.length);
    return new String(text, UTF_8).replaceFirst("(?s)\0.*", "");
  }
}
