package org.lexfactor.grammar.lkb;

import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;
import static org.lexfactor.grammar.lkb.Lisp.Unknown.UNKNOWN;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.lexfactor.format.TextScanner;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.grammar.lkb.Lisp.Guarded;
import org.lexfactor.grammar.lkb.Lisp.Letter;
import org.lexfactor.grammar.lkb.Lisp.Symbol;
import org.lexfactor.grammar.lkb.Lisp.Text;
import org.lexfactor.model.Position;
import org.lexfactor.support.names.Names;

/** Reads Common Lisp's syntax. What a script has no use for, such as a vector, is unknown. */
final class LispReader extends TextScanner {
  private static final String ENDS_A_TOKEN = "()\"';`,";
  private static final int MOST_DEPTH = 200;

  /** Before the LKB had a package of its own, it was in the user's. */
  private static final Pattern LKB_PACKAGE = Pattern.compile("(?i).*(?:lkb|user).?");

  private int depth;
  private String home = "lkb";

  LispReader(String file, String text) {
    super(file, new StringReader(text));
  }

  List<Lisp> all() {
    List<Lisp> forms = new ArrayList<>();
    for (int c = peek(); c != END; c = peek()) {
      // Lisps pass over a parenthesis too many.
      if (c == ')') {
        at++;
      } else {
        Lisp form = next();
        if (form instanceof Form call && call.operator().equals("in-package")) {
          home = call.get(1).toString();
        }
        forms.add(form);
      }
    }
    return forms;
  }

  /** Skips space and comments, and returns the character after them. */
  int peek() {
    while (true) {
      if (isSpace(ahead(0))) {
        at++;
      } else if (ahead(0) == ';') {
        skipRestOfLine();
      } else if (!sees("#|")) {
        return ahead(0);
      } else if (!skipBlockComment(/* nests= */ true)) {
        throw unclosedComment();
      }
    }
  }

  /** Tells whether a form comes next. No TDL begins so. */
  boolean seesForm() {
    return peek() == '(' || sees("#+") || sees("#-");
  }

  boolean isAtEnd() {
    return peek() == END;
  }

  Position here() {
    return position(at);
  }

  private static boolean isSpace(int c) {
    return (c >= 0 && c <= ' ') || c == 0xFEFF || Character.isSpaceChar(c);
  }

  Lisp next() {
    int c = peek();
    if (c == END || c == ')') {
      throw error(at, "expected more Lisp before " + (c == END ? "the end" : "')'"));
    }
    if (++depth > MOST_DEPTH) {
      throw error(at, "this Lisp is nested more than " + MOST_DEPTH + " deep");
    }
    Lisp read =
        switch (c) {
          case '(' -> list();
          case '"' -> new Text(through('"'));
          case '\'' -> prefixed(1, "quote");
          case '`', ',' -> prefixed(sees(",@") ? 2 : 1, "backquote");
          case '#' -> afterHash();
          default -> symbol();
        };
    depth--;
    return read;
  }

  private Lisp list() {
    Position position = here();
    int from = at;
    List<Lisp> items = new ArrayList<>();
    for (at++; peek() != ')'; items.add(next())) {
      if (peek() == END) {
        throw error(from, "this parenthesis is never closed");
      }
    }
    at++;
    return items.isEmpty() ? NIL : new Form(List.copyOf(items), position);
  }

  private Lisp prefixed(int length, String operator) {
    Position position = here();
    at += length;
    return new Form(List.of(new Symbol(operator), next()), position);
  }

  private Lisp afterHash() {
    Position position = here();
    if (sees("#+") || sees("#-")) {
      boolean isWanted = sees("#+");
      at += 2;
      return new Guarded(isWanted, next(), next(), position);
    }
    if (sees("#'") || sees("#.") || sees("#p")) {
      return prefixed(2, sees("#'") ? "function" : sees("#.") ? "progn" : "pathname");
    }
    at++;
    if (ahead(0) == ':') {
      return symbol();
    }
    if (ahead(0) == '\\' && ahead(1) != END) {
      return letter();
    }
    if (ahead(0) == '(') {
      list();
    } else {
      symbol();
    }
    return UNKNOWN;
  }

  /** Lisps name a character by itself, by its number or by Unicode's name, as in black_circle. */
  private Lisp letter() {
    int from = at + 1;
    at = from + 1;
    while (isInToken(ahead(0))) {
      at++;
    }
    String name = text(from, at);
    if (name.codePointCount(0, name.length()) == 1) {
      return new Letter(name.codePointAt(0));
    }
    try {
      return new Letter(
          switch (Names.fold(name)) {
            case "tab" -> '\t';
            case "newline", "linefeed" -> '\n';
            case "return" -> '\r';
            case "page" -> '\f';
            default ->
                name.matches("(?i)u\\+?0*\\p{XDigit}{1,5}")
                    ? Integer.parseInt(name.substring(1), 16)
                    : Character.codePointOf(name.replace('_', ' '));
          });
    } catch (IllegalArgumentException unknownName) {
      return UNKNOWN;
    }
  }

  private static boolean isInToken(int c) {
    return c != END && !isSpace(c) && ENDS_A_TOKEN.indexOf(c) < 0;
  }

  private Lisp symbol() {
    StringBuilder name = new StringBuilder();
    String owner = home;
    for (int c = ahead(0); isInToken(c); c = ahead(0)) {
      if (c == '|') {
        name.append(through('|'));
      } else if (c == ':' && name.length() > 0) {
        owner = name.toString();
        name.setLength(0);
        at += sees("::") ? 2 : 1;
      } else {
        name.append(character());
      }
    }
    String plain = Names.fold(name.toString());
    boolean isNamesake =
        Parameter.named(plain).isPresent() && !LKB_PACKAGE.matcher(owner).matches();
    return new Symbol(isNamesake ? owner + "::" + plain : plain);
  }

  /** Reads from one such mark to the next, and returns what is between them. */
  private String through(char mark) {
    int from = at;
    StringBuilder value = new StringBuilder();
    for (at++; ahead(0) != mark; value.append(character())) {
      if (ahead(0) == END) {
        throw error(from, "this " + mark + " is never closed");
      }
    }
    at++;
    return value.toString();
  }

  private char character() {
    at += ahead(0) == '\\' && ahead(1) != END ? 1 : 0;
    char c = (char) ahead(0);
    at++;
    return c;
  }
}
