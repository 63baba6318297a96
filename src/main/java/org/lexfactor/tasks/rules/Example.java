package org.lexfactor.tasks.rules;

import com.google.common.base.Joiner;
import java.util.List;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;

/** A real derivation, kept without its reading. */
record Example(String entry, List<LexicalRule> chain, String spelling) {
  static Example of(EntryChain chain, Form form) {
    return new Example(chain.member().entry().name(), chain.rules().toList(), form.spelling());
  }

  Example shorter(Example other) {
    return other.chain.size() < chain.size() ? other : this;
  }

  String origin() {
    return WordForm.origin(entry, Joiner.on(' ').join(chain));
  }

  @Override
  public String toString() {
    return Derivation.describe(spelling, entry, Joiner.on(' ').join(chain));
  }
}
