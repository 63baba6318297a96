package org.lexfactor.format.table;

import java.util.regex.Pattern;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;

/** Tells and counts the empty cells of a paradigm, for which published tables write a dash. */
public final class Dashes {
  private static final Pattern DASHES = Pattern.compile("[\\p{Pd}\u2212]+");

  private final PassedOver empty = new PassedOver("row", "with a dash in place of a form");

  /** A dash is no form of <i>cow</i>, but it is one of a lemma that is punctuation itself. */
  public boolean passesOver(String form, String lemma, Position position) {
    boolean isEmpty =
        DASHES.matcher(form).matches() && lemma.codePoints().anyMatch(Character::isLetterOrDigit);
    if (isEmpty) {
      empty.add(position);
    }
    return isEmpty;
  }

  public void warn(Warnings warnings) {
    empty.warn(warnings);
  }
}
