package org.lexfactor.survey;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.derive.Form;
import org.lexfactor.model.Entry;
import org.lexfactor.rules.LexicalRule;

/** A form, and the first chain by which a survey came to it. */
record Sighting(Form form, @Nullable LexicalRule rule, @Nullable Sighting parent, int depth) {
  static Sighting start(Form form) {
    return new Sighting(form, null, null, 0);
  }

  Sighting then(LexicalRule next, Form output) {
    return new Sighting(output, next, this, depth + 1);
  }

  List<LexicalRule> chain() {
    LexicalRule[] chain = new LexicalRule[depth];
    for (Sighting step = this; step.parent != null; step = step.parent) {
      chain[step.depth - 1] = requireNonNull(step.rule);
    }
    return List.of(chain);
  }

  Evidence.Example example(Entry entry) {
    return new Evidence.Example(entry.name(), chain(), form.spelling());
  }
}
