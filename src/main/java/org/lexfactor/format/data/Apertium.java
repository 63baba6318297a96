package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** The notations of Apertium, in which a backslash takes the meaning from any sign. */
final class Apertium {
  /** A form, which is empty if a tagger has left it out, with all its analyses. */
  record Unit(String form, List<String> analyses, Position position) {}

  private static final String TAG = "<[^<>\\s]++>";
  private static final Pattern ANY_TAG = Pattern.compile(TAG);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  /** The rest of a lemma of several words may follow the tags: {@code pick<vblex><past># up}. */
  private static final Pattern ANALYSIS =
      Pattern.compile(
          "((?:" + TAG + ")*+)(" + without("<") + ")((?:" + TAG + ")++)(#" + without("<") + ")?");

  /** Square brackets hold the markup of the text that was analysed. */
  private static final Pattern IN_A_STREAM =
      Pattern.compile(
          "\\\\.|\\[" + without("\\[\\]") + "]|\\^(?:(" + without("\\^$") + ")\\$)?",
          Pattern.DOTALL);

  private static final Pattern BETWEEN_SLASHES = Pattern.compile("(?:^|/)(" + without("/") + ")");

  /** A row that holds in only one direction has an arrow between two colons. */
  private static final Pattern EXPANSION =
      Pattern.compile("(" + without(":<\\t") + "):(?:[<>]:)?+(\\S[^\\t]*+)");

  private Apertium() {}

  /** Returns a pattern for text that has some signs only after a backslash. */
  private static String without(String signs) {
    return "(?:[^\\\\" + signs + "]|\\\\.)*+";
  }

  /** An analyser that joins its tags with pluses may have one such as {@code +<mv>} too. */
  static boolean isAnalysis(String text) {
    Matcher tag = ANY_TAG.matcher(text);
    return tag.find() && !text.substring(0, tag.start()).matches("[^+]++\\+\\p{L}.*");
  }

  /** Reads {@code dog<n><pl>}. Returns nothing for several words, such as {@code de<pr>+o<det>}. */
  static Optional<Analysis> analysis(String text) {
    Matcher parts = ANALYSIS.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String rest = parts.group(4) == null ? "" : parts.group(4).substring(1);
    return Optional.of(
        new Analysis(
            tags(parts.group(1)),
            unescaped(parts.group(2).replace("# ", " ") + rest).strip(),
            tags(parts.group(3)),
            /* isGuessed= */ false));
  }

  private static List<String> tags(String inBrackets) {
    return Splitter.onPattern("[<>]").omitEmptyStrings().splitToList(inBrackets);
  }

  private static String unescaped(String text) {
    return ESCAPE.matcher(text).replaceAll("$1");
  }

  /** Reads {@code dogs:dog<n><pl>}, as lt-expand writes. */
  static Optional<Unit> expansion(Line line) {
    Matcher sides = EXPANSION.matcher(line.text().strip());
    return sides.matches() && ANALYSIS.matcher(sides.group(2)).lookingAt()
        ? Optional.of(
            new Unit(unescaped(sides.group(1)).strip(), List.of(sides.group(2)), line.position()))
        : Optional.empty();
  }

  /** Tells whether a line has a unit such as {@code ^dogs/dog<n><pl>$}, or {@code ^xyz/*xyz$}. */
  static boolean hasUnit(Line line) {
    return IN_A_STREAM
        .matcher(line.text())
        .results()
        .map(found -> found.group(1))
        .anyMatch(unit -> unit != null && (unit.contains("/*") || ANY_TAG.matcher(unit).find()));
  }

  /** Tells whether a line has letters outside its units and its markup. */
  static boolean hasOtherWords(Line line) {
    return IN_A_STREAM
        .matcher(line.text())
        .replaceAll("")
        .codePoints()
        .anyMatch(Character::isLetter);
  }

  /** Reads a line of a stream, as lt-proc writes. */
  static List<Unit> units(Line line) {
    List<Unit> units = new ArrayList<>();
    Matcher found = IN_A_STREAM.matcher(line.text());
    while (found.find()) {
      Position position =
          new Position(line.position().file(), line.position().line(), found.start() + 1);
      if (found.group(1) != null) {
        units.add(unit(found.group(1), position));
      } else if (found.group().equals("^")) {
        throw new LexiconException(position, "this ^ begins a word that no $ ends");
      }
    }
    return units;
  }

  private static Unit unit(String text, Position position) {
    List<String> parts = BETWEEN_SLASHES.matcher(text).results().map(one -> one.group(1)).toList();
    return parts.size() < 2 || ANALYSIS.matcher(parts.get(0)).lookingAt()
        ? new Unit("", parts.subList(0, 1), position)
        : new Unit(unescaped(parts.get(0)), parts.subList(1, parts.size()), position);
  }
}
