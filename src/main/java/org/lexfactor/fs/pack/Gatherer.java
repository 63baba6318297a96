package org.lexfactor.fs.pack;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Gathers the distinct readings of each lexeme from entries that may stand far apart. */
public final class Gatherer {
  /** A lexeme's first entry without its root, and what all its entries have brought so far. */
  public static final class Gathered {
    private final Entry first;
    private final Set<Graph> readings = new LinkedHashSet<>(2);
    private final Set<String> docstrings = new LinkedHashSet<>(2);

    private Gathered(Entry first) {
      this.first = first;
    }

    public Template packed(LexemePacker packer) {
      return packer.pack(first.withDocumentation(String.join("\n", docstrings)), readings);
    }
  }

  /** The lexemes, their readings, and the size of those written out. */
  public record Totals(int lexemes, long readings, long size) {}

  private final Lexemes lexemes;
  private final Restrictor restrictor;
  private final long maxReadings;
  private final Warnings warnings;
  private final Interner<Shape> shapes = Interners.newStrongInterner();
  private final Map<Object, Gathered> gathered = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private long readings;
  private long size;

  public Gatherer(Lexemes lexemes, Restrictor restrictor, long maxReadings, Warnings warnings) {
    this.lexemes = lexemes;
    this.restrictor = restrictor;
    this.maxReadings = maxReadings;
    this.warnings = warnings;
  }

  /** Adds a reading of an entry, and passes its lexeme on if that is new. */
  public void add(Entry entry, Graph reading, Consumer<Gathered> whenNew) {
    Lexemes.Lexeme lexeme = lexemes.of(entry, reading);
    Gathered all = gathered.get(lexeme.key());
    if (all == null) {
      all = start(entry.withName(lexeme.name()).withRoot(Node.EMPTY));
      gathered.put(lexeme.key(), all);
      whenNew.accept(all);
    }
    if (!all.first.affix().equals(entry.affix())) {
      throw new LexiconException(
          entry.position(),
          entry.name()
              + " and the entry at "
              + all.first.position()
              + " differ in their affixes, so they cannot be packed into one");
    }
    if (!entry.documentation().isEmpty()) {
      all.docstrings.add(entry.documentation());
    }
    Graph rest = restrictor.apply(reading);
    if (all.readings.add(new Graph(shapes.intern(rest.shape()), rest.atoms()))) {
      readings++;
      size += rest.shape().arcs();
    }
    if (all.readings.size() > maxReadings) {
      throw Readings.tooMany(
          entry, lexeme.name(), "at least " + Quantity.of(all.readings.size()), maxReadings);
    }
  }

  private Gathered start(Entry first) {
    if (!names.add(Names.key(first.lexeme(), first.ignoresCase()))) {
      warnings.warn(
          first.position(),
          "two entries are named " + first.name() + ", so they will read back as one lexeme");
    }
    return new Gathered(first);
  }

  /** Warns of paths that no reading had, and lets go of the lexemes. */
  public Totals finish() {
    lexemes.warnOfUnusedPath(warnings);
    restrictor.warnOfUnusedPaths(warnings);
    Totals totals = new Totals(gathered.size(), readings, size);
    gathered.clear();
    return totals;
  }
}
