package org.lexfactor.format.ale;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.format.LineCounter;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** The tokens of Prolog, as far as needed to read a signature and to find where clauses end. */
final class PrologScanner {
  enum Kind {
    ATOM,
    /** A variable, a string, a bracket, a comma or a bar. */
    OTHER,
    /** The dot that ends a clause. */
    DOT,
    END
  }

  record Token(Kind kind, String text, Position position) {
    boolean is(String expected) {
      return text.equals(expected);
    }
  }

  /** A comment of Prolog's, which TRALE's signatures have too. */
  static final String COMMENT = "%[^\\r\\n]*+|/\\*.*?\\*/";

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<space>[\\s\\h\\x1A\\uFEFF]++|"
              + COMMENT
              + ")"
              + "|(?<quoted>'(?:[^'\\\\]++|''|\\\\(?:x\\p{XDigit}+\\\\|[0-7]+\\\\|.))*+')"
              + "|(?<other>0'(?:\\\\.|''|.)|\"(?:[^\"\\\\]++|\\\\.)*+\""
              + "|[\\p{Lu}_][\\p{L}\\p{M}\\p{N}_]*+)"
              + "|(?<dot>\\.(?=[\\s%\\x1A]|\\z))"
              + "|(?<unclosed>['\"]|/\\*)"
              + "|(?<atom>\\d+'\\w+|[\\p{L}\\p{M}\\p{N}_]++|[-+*/\\\\^<>=~:.?@#&$]++)"
              + "|.",
          Pattern.DOTALL);
  private static final Pattern ESCAPE =
      Pattern.compile("''|\\\\(?:x(\\p{XDigit}{1,5})\\\\|([0-7]{1,6})\\\\|(\\R)|(.))");

  private final char[] text;
  private final LineCounter lines;
  private final Matcher matcher;
  private int at;

  PrologScanner(String file, String text) {
    this(new Position(file, 1, 1), text);
  }

  /** Scans a piece of a file, which begins at this place. */
  PrologScanner(Position start, String text) {
    this.text = text.toCharArray();
    lines = new LineCounter(start);
    matcher = TOKEN.matcher(text);
  }

  Token next() {
    while (true) {
      Position position = lines.at(text, 0, at);
      if (!matcher.region(at, text.length).lookingAt()) {
        return new Token(Kind.END, "", position);
      }
      at = matcher.end();
      if (matched("unclosed")) {
        throw new LexiconException(position, "this " + matcher.group() + " is never closed");
      }
      if (matched("quoted")) {
        return new Token(Kind.ATOM, unquote(matcher.group()), position);
      }
      if (!matched("space")) {
        Kind kind = matched("atom") ? Kind.ATOM : matched("dot") ? Kind.DOT : Kind.OTHER;
        return new Token(kind, matcher.group(), position);
      }
    }
  }

  private boolean matched(String group) {
    return matcher.start(group) >= 0;
  }

  /** Returns the atom that is written between these quotes. */
  static String unquote(String quoted) {
    return ESCAPE
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(
            escape -> {
              if (escape.group(1) != null || escape.group(2) != null) {
                int code =
                    escape.group(1) != null
                        ? Integer.parseInt(escape.group(1), 16)
                        : Integer.parseInt(escape.group(2), 8);
                return Matcher.quoteReplacement(Character.toString(code));
              }
              if (escape.group(4) == null) {
                return escape.group(3) == null ? "'" : "";
              }
              int control = "abfnrtv".indexOf(escape.group(4));
              return control < 0 ? "$4" : String.valueOf("\007\b\f\n\r\t\013".charAt(control));
            });
  }
}
