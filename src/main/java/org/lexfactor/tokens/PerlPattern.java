package org.lexfactor.tokens;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** Reads a regular expression as Perl does, to which some of Java's signs are only letters. */
final class PerlPattern {
  private static final Pattern PART =
      Pattern.compile(
          "\\\\[pPx]\\{[^}]*}|\\\\.|(\\[\\^?+)(]?+(?:\\\\.|\\[:[a-z]+:]|[^]\\\\])*+)]|\\{\\d+(?:,\\d*)?}|(\\{)");
  private static final Pattern IN_CLASS = Pattern.compile("\\\\.|\\[:([a-z]+):]|([]\\[&])");

  private PerlPattern() {}

  static Pattern compile(String perl, Position position) {
    String java =
        PART.matcher(perl.replace("(?P<", "(?<"))
            .replaceAll(part -> Matcher.quoteReplacement(translated(part)));
    try {
      return Pattern.compile(java, Pattern.UNICODE_CHARACTER_CLASS);
    } catch (PatternSyntaxException e) {
      throw new LexiconException(position, "this is no regular expression: " + e.getDescription());
    }
  }

  private static String translated(MatchResult part) {
    if (part.group(1) == null) {
      return part.group(3) == null ? part.group() : "\\{";
    }
    return part.group(1)
        + IN_CLASS
            .matcher(part.group(2))
            .replaceAll(sign -> Matcher.quoteReplacement(inClass(sign)))
        + "]";
  }

  private static String inClass(MatchResult sign) {
    if (sign.group(1) != null) {
      return "\\p{Is" + sign.group(1) + "}";
    }
    return sign.group(2) == null ? sign.group() : "\\" + sign.group();
  }
}
