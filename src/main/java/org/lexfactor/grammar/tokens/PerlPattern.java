package org.lexfactor.grammar.tokens;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** Reads a regular expression as Perl does, to which some of Java's signs are only letters. */
final class PerlPattern {
  private static final String QUOTED = "\\\\Q.*?(?:\\\\E|$)";
  private static final String PROPERTY = "\\\\[pP](?:\\{[^}]*+}|\\w)";
  private static final String ESCAPE = "\\\\[xN]\\{[^}]*+}|\\\\.";
  private static final String POSIX = "\\[:\\^?+\\w++:]";

  /** Perl's signs, in the order in which they are tried. The groups are the parts of a [class]. */
  private static final Pattern PART =
      Pattern.compile(
          String.join(
              "|",
              QUOTED,
              PROPERTY,
              ESCAPE,
              "(\\[\\^?+)(]?+(?:\\\\.|" + POSIX + "|[^]\\\\])*+)]",
              "\\(\\?P<|\\(\\?#[^)]*+\\)",
              "\\{(?:\\d++(?:,\\d*+)?})?"),
          Pattern.DOTALL);

  private static final Pattern IN_CLASS =
      Pattern.compile(String.join("|", PROPERTY, ESCAPE, POSIX, "[]\\[&]"), Pattern.DOTALL);

  private PerlPattern() {}

  static Pattern compile(String perl, Position position) {
    try {
      return Pattern.compile(
          PART.matcher(perl).replaceAll(part -> Matcher.quoteReplacement(translated(part))),
          Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNIX_LINES);
    } catch (PatternSyntaxException e) {
      throw new LexiconException(
          position, "this is no regular expression that lexfactor can read: " + e.getDescription());
    }
  }

  private static String translated(MatchResult part) {
    if (part.group(1) == null) {
      return sign(part.group());
    }
    return part.group(1)
        + IN_CLASS
            .matcher(part.group(2))
            .replaceAll(inner -> Matcher.quoteReplacement(sign(inner.group())))
        + "]";
  }

  private static String sign(String perl) {
    if (perl.matches(POSIX)) {
      return anyOf(CharacterClasses.posix(perl.replaceAll("\\W", "")), perl.contains("^"));
    }
    if (perl.matches(PROPERTY)) {
      return anyOf(
          CharacterClasses.property(perl.substring(2).replaceAll("[{^}]", "")),
          perl.startsWith("\\P") != perl.contains("^"));
    }
    return switch (perl) {
      case "[", "]", "&", "{" -> "\\" + perl;
      case "(?P<" -> "(?<";
      default -> perl.startsWith("(?#") ? "" : perl.replaceFirst("^\\\\N\\{U\\+", "\\\\x{");
    };
  }

  private static String anyOf(String members, boolean isNegated) {
    return (isNegated ? "[^" : "[") + members + "]";
  }
}
