package org.lexfactor.fs.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/**
 * Tells which lexeme a reading belongs to: its entry's, or the one named by its value at a path.
 */
public final class Lexemes {
  /** What the readings of one lexeme have in common, and its name. */
  public record Lexeme(Object key, String name) {}

  private final Signature signature;
  private final @Nullable FeaturePath by;
  private final boolean ignoreCase;
  private boolean found;

  public Lexemes(Signature signature, @Nullable FeaturePath by, boolean ignoreCase) {
    this.signature = signature;
    this.by = by;
    this.ignoreCase = ignoreCase;
  }

  public Lexeme of(Entry entry, Graph reading) {
    int[] path = by == null ? null : by.in(reading.shape(), signature);
    List<Term> value =
        path == null ? List.of() : reading.label(reading.shape().follow(path), signature);
    if (value.isEmpty()) {
      // Cut to x__1, the name x__1__2 would belong to another lexeme.
      String lexeme = entry.lexeme();
      boolean ambiguous = !entry.withName(lexeme).lexeme().equals(lexeme);
      return new Lexeme(Names.key(lexeme, ignoreCase), ambiguous ? entry.name() : lexeme);
    }
    found = true;
    String name =
        value.get(0) instanceof Text text && !text.value().isEmpty()
            ? text.value()
            : Nodes.spell(value);
    return new Lexeme(value, name);
  }

  /** Warns if no reading has had a value at the path, which is then likely to be misspelled. */
  public void warnOfUnusedPath(Warnings warnings) {
    if (by != null && !found) {
      warnings.warn(
          Position.NONE,
          "no reading has a type or string at " + by + ", so each lexeme stands alone");
    }
  }
}
