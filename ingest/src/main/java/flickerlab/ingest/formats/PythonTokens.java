package flickerlab.ingest.formats;

import flickerlab.data.files.DataException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Python source into names, numbers, strings and marks. Comments and spaces are dropped. */
final class PythonTokens {
  /** What kind of thing a token is. */
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    MARK,
    END
  }

  /** One token. A string's text is its value, without its quotes. */
  record Token(Kind kind, String text, int line) {
    boolean is(String mark) {
      return kind == Kind.MARK && text.equals(mark);
    }
  }

  private static final Pattern SPACE = Pattern.compile("[\\s\\\\;]+|#.*");
  private static final Pattern OPENING_QUOTE = Pattern.compile("(?i)([ru]?)('{3}|\"{3}|'|\")");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.]*");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Path file;
  private final String text;
  private final Matcher matcher;
  private int at;
  private int line = 1;
  private Token next;

  PythonTokens(Path file, String text) {
    this.file = file;
    this.text = text;
    matcher = SPACE.matcher(text);
    next = read();
  }

  Token peek() {
    return next;
  }

  Token take() {
    Token taken = next;
    next = read();
    return taken;
  }

  /** Takes the next token if it is this mark, and says whether it was. */
  boolean skip(String mark) {
    return next.is(mark) && take().is(mark);
  }

  private Token read() {
    while (matches(SPACE)) {
      advanceTo(matcher.end());
    }
    if (at == text.length()) {
      return new Token(Kind.END, "", line);
    }
    if (matches(OPENING_QUOTE)) {
      return string(matcher.group(2), matcher.group(1).equalsIgnoreCase("r"), matcher.end());
    }
    Kind kind = matches(NUMBER) ? Kind.NUMBER : matches(NAME) ? Kind.NAME : Kind.MARK;
    Token token =
        new Token(kind, text.substring(at, kind == Kind.MARK ? at + 1 : matcher.end()), line);
    advanceTo(at + token.text.length());
    return token;
  }

  private Token string(String quote, boolean raw, int start) {
    StringBuilder value = new StringBuilder();
    int end = start;
    for (; !text.startsWith(quote, end); end++) {
      if (end + 1 >= text.length()) {
        throw new DataException(file, line, "a quotation mark is never closed; close it");
      }
      // Of the escapes, names and paths need only a backslash and a quote. Others stay as they are
      // written.
      if (text.charAt(end) == '\\' && "\\'\"".indexOf(text.charAt(end + 1)) >= 0) {
        value.append(raw ? "\\" : "");
        end++;
      }
      value.append(text.charAt(end));
    }
    Token token = new Token(Kind.STRING, value.toString(), line);
    advanceTo(end + quote.length());
    return token;
  }

  private boolean matches(Pattern pattern) {
    return matcher.usePattern(pattern).region(at, text.length()).lookingAt();
  }

  private void advanceTo(int end) {
    for (; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }
}
