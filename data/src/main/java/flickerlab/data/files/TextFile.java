package flickerlab.data.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads text in the encodings that editors and spreadsheets save. */
public final class TextFile {
  private static final long MAX_BYTES = 1L << 30;

  private static final int MAX_LINE_MEGABYTES = 16;

  /** Programs often write JSON as a single line. */
  private static final int MAX_JSON_LINE_MEGABYTES = 64;

  /** What other code pages, and damaged UTF-8, look like when they are read as Windows-1252. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("\\P{ASCII}{4}|[ÂÃ][\\u0080-\\u00bf]|\\uFFFD");

  private TextFile() {}

  /** The text, without a byte-order mark and with every line ending as a line feed. */
  public static String read(Path file) {
    return text(file, bytes(file));
  }

  /** Decodes a file's {@link #bytes} as {@link #read} does. */
  public static String text(Path file, byte[] bytes) {
    String text = decode(file, bytes);
    if (text.indexOf('\0') >= 0) {
      throw new DataException(file, "is not a text file; save it as plain text, CSV or .xlsx");
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static void requireFile(Path file) {
    if (!Files.exists(file)) {
      throw new DataException(file, "no such file; check the path");
    }
    if (!Files.isRegularFile(file)) {
      throw new DataException(file, "is not a file; check the path");
    }
  }

  /** Reads a file whole, unless it is past a limit. */
  public static byte[] bytes(Path file) {
    requireFile(file);
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new DataException(file, "is larger than the limit of 1 GB for text; split it");
      }
      if (Files.size(file) > MAX_LINE_MEGABYTES << 20) {
        requireShortLines(file);
      }
      byte[] bytes = Files.readAllBytes(file);
      BinaryFormat.requireNone(file, bytes);
      return bytes;
    } catch (IOException e) {
      throw new DataException(file, "cannot be read; check its permissions");
    }
  }

  /**
   * Reads the file in small pieces, so that an endless line is refused before it fills the memory.
   */
  private static void requireShortLines(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] piece = in.readNBytes(1 << 16);
      boolean isJson = new String(piece, UTF_8).matches("(?s)\uFEFF?\\s*[\\[{].*");
      int megabytes = isJson ? MAX_JSON_LINE_MEGABYTES : MAX_LINE_MEGABYTES;
      long line = 1;
      for (int length = 0; piece.length > 0; piece = in.readNBytes(1 << 16)) {
        for (byte next : piece) {
          line += next == '\n' ? 1 : 0;
          length = next == '\n' || next == '\r' ? 0 : length + 1;
          if (length > megabytes << 20) {
            throw new DataException(
                file,
                line,
                "is longer than the limit of "
                    + megabytes
                    + " MB for a line; check that the file is a table");
          }
        }
      }
    }
  }

  /** Returns a file's first bytes as ISO 8859-1, to tell its format by. */
  public static String head(Path file) {
    requireFile(file);
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(128), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new DataException(file, "cannot be read; check its permissions");
    }
  }

  private static String decode(Path file, byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      // Without a byte-order mark, UTF-16 is recognised by the zero byte of its first character.
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      String text = new String(bytes, Charset.forName("windows-1252"));
      if (NOT_WESTERN.matcher(text).find()) {
        throw new DataException(
            file, "is neither Unicode nor Western European text; save it as UTF-8");
      }
      return text;
    }
  }
}
