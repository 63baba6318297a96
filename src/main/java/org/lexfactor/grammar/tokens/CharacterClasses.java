package org.lexfactor.grammar.tokens;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Gives the members of Perl's and Boost's named classes, as they stand between Java's brackets. */
final class CharacterClasses {
  /** Java knows Unicode's general categories only by their short names. */
  private static final Map<String, String> CATEGORIES =
      Splitter.on(' ')
          .withKeyValueSeparator('=')
          .split(
              "letter=L casedletter=LC l&=LC lc=LC uppercaseletter=Lu lowercaseletter=Ll"
                  + " titlecaseletter=Lt modifierletter=Lm otherletter=Lo mark=M combiningmark=M"
                  + " nonspacingmark=Mn spacingmark=Mc enclosingmark=Me number=N decimalnumber=Nd"
                  + " letternumber=Nl othernumber=No punctuation=P connectorpunctuation=Pc"
                  + " dashpunctuation=Pd openpunctuation=Ps closepunctuation=Pe"
                  + " initialpunctuation=Pi finalpunctuation=Pf otherpunctuation=Po symbol=S"
                  + " mathsymbol=Sm currencysymbol=Sc modifiersymbol=Sk othersymbol=So separator=Z"
                  + " spaceseparator=Zs lineseparator=Zl paragraphseparator=Zp other=C control=Cc"
                  + " format=Cf surrogate=Cs privateuse=Co unassigned=Cn");

  private CharacterClasses() {}

  /**
   * Returns a class such as {@code [:alpha:]}. Where Perl stands alone, Boost and PyDelphin decide:
   * to them {@code €} is punctuation, and only 0 to 9 are digits.
   */
  static String posix(String name) {
    return switch (Ascii.toLowerCase(name)) {
      case "alpha" -> "\\p{Alpha}";
      case "alnum" -> "\\p{Alnum}";
      case "ascii" -> "\\p{ASCII}";
      case "blank", "h" -> "\\p{Blank}";
      case "cntrl" -> "\\p{Cntrl}";
      case "digit", "d" -> "\\p{ASCII}&&\\d";
      case "graph" -> "\\p{Graph}";
      case "lower", "l" -> "\\p{Lower}";
      case "print" -> "\\p{Print}";
      case "punct" -> "\\p{P}\\p{S}&&\\P{Alpha}";
      case "space", "s" -> "\\s";
      case "unicode" -> "\\x{100}-\\x{10FFFF}";
      case "upper", "u" -> "\\p{Upper}";
      case "word", "w" -> "\\w";
      case "xdigit" -> "0-9A-Fa-f";
      default -> throw unknown("[:" + name + ":]");
    };
  }

  /** Returns a property such as {@code Han}, {@code Script=Han} or {@code Uppercase_Letter}. */
  static String property(String written) {
    String name = Ascii.toLowerCase(written).replaceAll("[\\s_-]", "").replace(':', '=');
    String value = name.replaceFirst("^(?:is|(?:gc|generalcategory|category|sc|script)=)", "");
    if (value.matches("x?posix.+")) {
      String members = posix(value.replaceFirst("x?posix", ""));
      return value.startsWith("x") ? members : members + "&&\\p{ASCII}";
    }
    if (value.matches("any|ascii")) {
      return value.equals("any") ? "\\s\\S" : posix(value);
    }
    // Java needs the underscores in some names, such as Old_Italic.
    String spelled = written.strip().replaceAll("[ -]+", "_");
    Stream<String> blocks =
        Stream.of(name, spelled)
            .map(block -> "In" + block.replaceFirst("(?i)^(?:in|(?:blk|block)_?[=:])_?", ""));
    Stream<String> others =
        Stream.of(
            "Is" + CATEGORIES.getOrDefault(value, capitalized(value)),
            "Is" + spelled.replaceFirst("(?i)^(?:is|(?:sc|script)_?[=:])_?", ""));
    return Stream.concat(others, blocks)
        .map(candidate -> "\\p{" + candidate + "}")
        .filter(CharacterClasses::isKnown)
        .findFirst()
        .orElseThrow(() -> unknown("\\p{" + written + "}"));
  }

  private static String capitalized(String name) {
    return name.isEmpty() ? name : Ascii.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static boolean isKnown(String java) {
    try {
      Pattern.compile(java);
      return true;
    } catch (PatternSyntaxException unknown) {
      return false;
    }
  }

  private static PatternSyntaxException unknown(String name) {
    return new PatternSyntaxException("it knows no class " + name, name, -1);
  }
}
