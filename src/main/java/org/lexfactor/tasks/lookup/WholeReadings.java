package org.lexfactor.tasks.lookup;

import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.function.Supplier;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.support.diagnostics.Warnings;

/** Answers a word with a packed entry for each entry that has it, under that one's name. */
public final class WholeReadings implements Answers<Entry> {
  private final Typing typing;
  private final Restrictor restrictor;

  /** Unfilling needs a hierarchy. */
  public WholeReadings(Typing typing, boolean unfills) {
    this(typing, Restriction.NONE.unfilling(unfills));
  }

  public WholeReadings(Typing typing, Restriction restriction) {
    this.typing = typing;
    restrictor = new Restrictor(typing, restriction);
  }

  @Override
  public List<Entry> of(List<WordForm> forms) {
    return Multimaps.asMap(Multimaps.index(forms, form -> form.entry().name())).values().stream()
        .map(this::packed)
        .toList();
  }

  /** Packs some forms of one entry, of which there is at least one. */
  public Entry packed(List<? extends WordForm> forms) {
    Unifier unifier = Unifier.keepingCuts(typing);
    List<Graph> readings =
        forms.stream()
            .map(form -> unifier.attempt(() -> unifier.copy(unifier.load(form.reading()))))
            .map(restrictor::apply)
            .distinct()
            .toList();
    return forms.get(0).entry().withRoot(Packer.NESTED_QUICKLY.pack(readings, typing.signature()));
  }

  @Override
  public void warn(Warnings warnings) {
    restrictor.warnOfUnusedPaths(warnings);
  }

  @Override
  public List<Entry> ofUnknown(String word, Supplier<String> why) {
    return List.of();
  }

  @Override
  public boolean explains() {
    return false;
  }

  @Override
  public long weight(Entry answer) {
    return 1 + answer.root().size();
  }
}
