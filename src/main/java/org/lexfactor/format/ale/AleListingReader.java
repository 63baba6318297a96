package org.lexfactor.format.ale;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconReader;
import org.lexfactor.format.Statement;
import org.lexfactor.format.ale.ListedStructure.Line;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** Reads what ALE's {@code lex} prints, and passes over Prolog's own words around the entries. */
public final class AleListingReader implements LexiconReader {
  private static final Pattern WORD = Pattern.compile("\\h*+WORD: ?(.*)", Pattern.DOTALL);
  private static final String ENTRY = "ENTRY:";
  private static final Pattern FIRST_ENTRY =
      Pattern.compile("^\\h*+WORD:.*+\\s++ENTRY:\\h*+$", Pattern.MULTILINE);

  // A compiler's messages can push the first entry out of sight.
  private static final Pattern PROLOG =
      Pattern.compile(
          "\\s*+(?:Welcome to SWI-Prolog|SICStus \\d|ALE Version|(?:\\| |\\d+ )?\\?- )");
  private static final Pattern OTHER_FORMAT = Pattern.compile("\\s*+(?:<|;|#\\||\\S+\\s*:=)");
  private static final Pattern FEATURE_LINE = Pattern.compile("\\h*+[A-Z][^\\sa-z:?]*+ \\S.*");

  private final Iterator<String> unread;
  private final String file;
  private @Nullable Line line;
  private int lines;
  private int entries;

  public AleListingReader(Input input) {
    unread = input.lines();
    this.file = input.name();
  }

  /** Tells whether a file that begins like this is a listing. */
  public static boolean recognizes(String head) {
    return PROLOG.matcher(head).lookingAt()
        || (FIRST_ENTRY.matcher(head).find() && !OTHER_FORMAT.matcher(head).lookingAt());
  }

  @Override
  public @Nullable Statement next() {
    if (lines == 0) {
      advance();
    }
    Line skipped = null;
    for (; line != null; advance()) {
      Matcher word = WORD.matcher(line.text());
      if (word.matches()) {
        entries++;
        return new Statement.Definition(entry(word.group(1), line.position()));
      }
      if (line.text().strip().equals(ENTRY)) {
        throw new LexiconException(line.position(), "expected a line WORD: before ENTRY:");
      }
      skipped = skipped == null ? line : skipped;
    }
    if (entries == 0 && skipped != null) {
      throw new LexiconException(
          skipped.position(),
          "no line begins with WORD:; lexfactor reads what ALE's lex prints, not a grammar's source");
    }
    return null;
  }

  private Entry entry(String listedWord, Position position) {
    advance();
    if (line == null || !line.text().strip().equals(ENTRY)) {
      throw new LexiconException(
          line == null ? position : line.position(), "expected a line ENTRY: after WORD:");
    }
    // ALE puts one space after ENTRY:. With more, a terminal has padded every line.
    boolean padded = line.text().endsWith("  ");
    String word = padded ? listedWord.stripTrailing() : listedWord;
    List<Line> body = new ArrayList<>();
    for (advance(); line != null && continues(line, body); advance()) {
      body.add(padded ? new Line(line.text().stripTrailing(), file, line.number()) : line);
    }
    if (word.isEmpty() || body.isEmpty()) {
      throw new LexiconException(
          position, "the entry has no " + (word.isEmpty() ? "word" : "feature structure"));
    }
    return Entry.of(word, ListedStructure.parse(word, body)).withPosition(position);
  }

  /** An entry ends at a blank line, unless features follow, as in a double-spaced copy. */
  private static boolean continues(Line line, List<Line> body) {
    String text = line.text();
    if (text.stripLeading().startsWith("ANOTHER?") || WORD.matcher(text).matches()) {
      return false;
    }
    return body.isEmpty()
        || body.get(body.size() - 1).number() == line.number() - 1
        || FEATURE_LINE.matcher(text).matches()
        || line.isInequation();
  }

  /** Moves to the next line that is not blank. */
  private void advance() {
    String text;
    do {
      text = unread.hasNext() ? unread.next() : null;
      lines++;
    } while (text != null && text.isBlank());
    line = text == null ? null : new Line(text, file, lines);
  }
}
