package org.lexfactor.format.tdl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.support.names.Names;

/** Parses affixes and letter sets. */
final class AffixParser {
  /** To ACE, a letter set ends with the last parentheses of its line. */
  private static final Pattern LOOSE_LETTER_SET =
      Pattern.compile("(\\([!?]\\S\\s+\\S.*?\\))\\s*\\)(?=\\s*(?:$|;|%\\(|[^\\s()]+\\s*:[=+<]))");

  private static final Pattern OTHER_AFFIX =
      Pattern.compile("%(\\w+)\\s*\\(\\s*[^\\s,()\\[<]+\\s+[^\\s,()]+\\s*\\)");

  /** A parenthesis before a bar, or left open on its line, unless it holds the sides of a pair. */
  private static final Pattern DISJUNCTION =
      Pattern.compile("\\((?!\\s*+\\S++\\s++[^\\s)]++\\s*+\\))(?:[^\\\\;]*\\||[^)]*$)");

  private final TdlScanner in;

  AffixParser(TdlScanner in) {
    this.in = in;
  }

  /** Reads the affix that stands here, if one does. */
  String affix() {
    if (in.peekAtAffix() != '%') {
      return "";
    }
    int start = in.offset();
    in.skip(1);
    String keyword = in.name("prefix, suffix or a group's name after %");
    if (!TdlNames.isAffixKeyword(in.text(start + 1, in.offset()))) {
      in.rewind(start);
      refuseOtherAffix();
      return "";
    }
    StringBuilder affix = new StringBuilder("%").append(Names.fold(keyword));
    do {
      affix.append(' ').append(pair("an affix pattern such as (* s)"));
    } while (in.peek() == '(' && !DISJUNCTION.matcher(in.restOfLine()).lookingAt());
    return affix.toString();
  }

  /** Two words with nothing between them are no disjunct, so an affix was meant. */
  private void refuseOtherAffix() {
    Matcher other = OTHER_AFFIX.matcher(in.restOfLine());
    if (other.lookingAt() && !other.group().matches(".*[&|\"'^;#].*|.*\\s[\\[<].*")) {
      throw in.error(
          in.offset(), "there is no %" + other.group(1) + "; only %prefix and %suffix exist");
    }
  }

  private String pair(String expected) {
    if (in.peek() != '(') {
      throw in.unexpected(expected);
    }
    int start = in.offset();
    String pair = in.through(')', "pattern");
    if (in.isLenient() ? AffixSyntax.pairs(pair).isEmpty() : !AffixSyntax.isPlainPair(pair)) {
      throw in.error(start, "expected " + expected + ", but found " + pair);
    }
    return pair;
  }

  /** Reads a letter set or wild card, and returns its variable and letters, in parentheses. */
  String letterSet() {
    in.skip(1);
    in.expect("(", "'(' to begin a letter set or wild card");
    if (!in.accept("wild-card")) {
      in.expect("letter-set", "letter-set or wild-card");
    }
    in.peek();
    Matcher loose = LOOSE_LETTER_SET.matcher(in.restOfLine());
    if (in.isLenient() && loose.lookingAt() && !loose.group(1).endsWith("\\)")) {
      in.skip(loose.end());
      return loose.group(1);
    }
    String letters = pair("a variable and its letters, such as (!v aeiou)");
    in.expect(")", "')'");
    return letters;
  }
}
