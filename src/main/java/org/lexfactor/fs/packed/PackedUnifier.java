package org.lexfactor.fs.packed;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Remedy;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Unifies entries as they are packed, as contexted constraints. Several threads may use it. */
public final class PackedUnifier {
  /**
   * A unification, and what the user may want to know of it.
   *
   * @param result null if there is no reading
   * @param clash the first failure
   * @param advice a warning of a lost reading that the user may not have meant to lose
   */
  public record Outcome(@Nullable Entry result, @Nullable Clash clash, @Nullable Advice advice) {}

  /** A warning, and whether naming a hierarchy may help. */
  public record Advice(String message, Remedy... remedies) {
    public void giveFor(Entry entry, Warnings warnings) {
      warnings.warn(entry.position(), message, remedies);
    }
  }

  private final @Nullable TypeConstraints types;
  private final long limit;
  private final Warnings warnings;

  public PackedUnifier(@Nullable TypeConstraints types, long limit, Warnings warnings) {
    this.types = types;
    this.limit = limit;
    this.warnings = warnings;
  }

  /** Returns the unification under the first entry's name, or null if it has no reading. */
  public @Nullable Entry unify(Entry entry, Entry other) {
    Outcome outcome = attempt(entry, other);
    if (outcome.advice != null) {
      outcome.advice.giveFor(entry, warnings);
    }
    return outcome.result;
  }

  /** Unifies, and leaves the warning to the caller. */
  public Outcome attempt(Entry entry, Entry other) {
    boolean ignoreCase = entry.ignoresCase() && other.ignoresCase();
    Typing typing = Typing.of(types, ignoreCase);
    Solver solver = new Solver(typing, null, limit);
    // Names that only case tells apart must stay apart in the result, whichever side has them.
    Entry first = entry.withIgnoresCase(types != null ? entry.ignoresCase() : ignoreCase);
    Entry result =
        Undecidable.reportFor(
            entry,
            () ->
                solver.solve(
                    first.withRoot(spelledAs(entry, other)),
                    List.of(
                        Nodes.withSuffix(
                            spelledAs(other, entry), String.valueOf(Solver.NAME_END)))));
    Clash ofTypes = types == null ? solver.clashes().firstOfTypes() : null;
    return new Outcome(
        result,
        solver.clashes().first(),
        ofTypes == null
            ? null
            : advice(entry.name() + " loses a reading: " + ofTypes, ofTypes, other));
  }

  /** A type that meets a string is seldom a supertype of strings, and often a slip of quoting. */
  private static Advice advice(String loss, Clash clash, Entry description) {
    List<Term> both = Stream.concat(clash.first().stream(), clash.second().stream()).toList();
    Text text = Iterables.getFirst(Iterables.filter(both, Text.class), null);
    Type type = Iterables.getFirst(Iterables.filter(both, Type.class), null);
    if (both.size() != 2
        || text == null
        || type == null
        || Names.same(type.name(), Names.STRING, true)) {
      return new Advice(loss, Remedy.NAME_HIERARCHY);
    }
    if (Nodes.all(Type.class, description.root()).stream()
        .anyMatch(named -> Names.same(named.name(), type.name(), true))) {
      return new Advice(loss + "; the value is a string, and needs quotes: \"" + type.name() + '"');
    }
    return Names.same(type.name(), text.value(), true)
        ? new Advice(loss + "; the value is a type, and needs no quotes")
        : new Advice(loss, Remedy.NAME_HIERARCHY);
  }

  /** Throws if a description has a type or feature that the hierarchy lacks. */
  public void check(Entry description) {
    if (types != null) {
      Signature signature = types.signature();
      Undecidable.reportFor(
          description, () -> Nodes.map(description.root(), term -> defined(term, signature)));
    }
  }

  private static Term defined(Term term, Signature signature) {
    if (term instanceof Type type) {
      signature.sort(type.name());
    } else if (term instanceof Feature feature) {
      signature.feature(feature.name());
    }
    return term;
  }

  /** Where only one side ignores case, its names take the other side's spelling. */
  private Node spelledAs(Entry entry, Entry model) {
    return types != null || !entry.ignoresCase() || model.ignoresCase()
        ? entry.root()
        : new Respeller().learn(model).respell(entry).root();
  }
}
