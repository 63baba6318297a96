package org.lexfactor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.nodes.GroupLengths;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.tasks.io.Lexicon;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.Target;

/** Connects the lists of entries that the library takes and gives with the tasks' streams. */
final class EntryLists {
  private EntryLists() {}

  static List<Entry> read(Supplier<LexiconSource> opener) {
    try (LexiconSource source = opener.get()) {
      return collect(target -> source.forEach(statement -> target.prepare(statement).run()));
    }
  }

  static List<Entry> collect(Consumer<Target> work) {
    List<Entry> entries = new ArrayList<>();
    Target target =
        statement -> {
          if (statement instanceof Statement.Definition definition) {
            return () -> entries.add(definition.entry());
          }
          statement.refuseIfOnlyTdl(
              (position, what) ->
                  new LexiconException(position, "a list of entries cannot hold " + what));
          return () -> {};
        };
    work.accept(target);
    return List.copyOf(entries);
  }

  static Lexicon asLexicon(List<Entry> entries) {
    entries.forEach(EntryLists::checked);
    return Lexicon.of(
        entries.stream().anyMatch(Entry::ignoresCase),
        action -> entries.forEach(entry -> action.accept(new Statement.Definition(entry))));
  }

  /** An entry that was built in memory has not been through a reader's checks. */
  static Entry checked(Entry entry) {
    GroupLengths lengths = new GroupLengths();
    for (Disjunction disjunction : Nodes.all(Disjunction.class, entry.root())) {
      if (disjunction.group() != null) {
        lengths.check(disjunction.group(), disjunction.disjuncts().size(), entry.position());
      }
    }
    return entry;
  }
}
