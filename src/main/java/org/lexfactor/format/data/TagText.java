package org.lexfactor.format.data;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.util.List;
import org.lexfactor.format.table.Cells;

/**
 * A tag as a table spells it.
 *
 * @param text without the lemma, which an analyser may put between its parts
 */
public record TagText(Notation notation, String text) {
  public static final TagText NONE = new TagText(Notation.UNIMORPH, "");

  /** How the parts of a tag are joined. */
  public enum Notation {
    UNIMORPH(';'),
    ANALYSES('+'),
    CONLLU('|');

    private final char separator;

    Notation(char separator) {
      this.separator = separator;
    }

    public TagText join(List<String> parts) {
      return new TagText(this, Joiner.on(separator).join(parts));
    }
  }

  public List<String> parts() {
    if (notation != Notation.UNIMORPH) {
      return Splitter.on(notation.separator).omitEmptyStrings().splitToList(text);
    }
    return Brackets.splitOutside(text, notation.separator).stream()
        .map(Cells::trimmed)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
