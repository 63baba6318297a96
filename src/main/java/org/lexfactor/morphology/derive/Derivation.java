package org.lexfactor.morphology.derive;

import java.util.List;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.WordForm;

/** One way from an entry to a form, which has the words and the reading. */
public record Derivation(Entry entry, Chain rules, Form form) implements WordForm {
  /** Words a derivation for a message: {@code dogs (dog + plural)}. */
  public static String describe(String spelling, String entry, String chain) {
    return spelling + " (" + WordForm.origin(entry, chain) + ")";
  }

  @Override
  public String spelling() {
    return form.spelling();
  }

  @Override
  public List<String> chain() {
    return rules.names();
  }

  @Override
  public String label() {
    return rules.toString();
  }

  @Override
  public Graph pattern() {
    return form.state.reading();
  }

  @Override
  public List<String> strings() {
    return form.strings();
  }

  @Override
  public String toString() {
    return describe(form.spelling(), entry.name(), rules.toString());
  }
}
