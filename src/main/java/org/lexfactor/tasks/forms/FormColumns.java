package org.lexfactor.tasks.forms;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.PathFinder;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.nodes.Holes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.DeepStack;

/** The columns of a table of derivations, with the values at the paths that a user has named. */
public final class FormColumns {
  private static final String BETWEEN = " | ";

  private final List<FeaturePath> shown;
  private final PathFinder finder;
  private final TypeConstraints types;
  private final CoverageFinder coverages;

  /** For each state and path, its values with holes. */
  private final Cache<State, List<List<Node>>> values =
      CacheBuilder.newBuilder().concurrencyLevel(1).weakKeys().build();

  public FormColumns(List<FeaturePath> shown, LoadedGrammar grammar) {
    this.shown = shown.stream().distinct().toList();
    types = grammar.types();
    coverages = new CoverageFinder(types.hierarchy());
    finder = new PathFinder(this.shown, types.signature());
  }

  /** Returns the distinct paths that are shown. */
  public List<String> paths() {
    return shown.stream().map(FeaturePath::toString).toList();
  }

  /** A path such as {@code form} goes in upper case, so that no two columns have one name. */
  public List<String> names() {
    Stream<String> paths =
        paths().stream()
            .map(path -> Row.DERIVATION.contains(path) ? path.toUpperCase(Locale.ROOT) : path);
    return Stream.concat(Row.DERIVATION.stream(), paths).toList();
  }

  /** Returns the row that has only the form, the entry and the rules. */
  public static Row bare(Derivation derivation) {
    return Row.of(
        List.of(
            derivation.form().spelling(),
            derivation.entry().name(),
            derivation.rules().toString()));
  }

  public Row row(Derivation derivation) {
    if (shown.isEmpty()) {
      return bare(derivation);
    }
    List<String> cells = new ArrayList<>(bare(derivation).cells());
    List<List<Node>> found = nodes(derivation.form());
    cells.addAll(spell(found, derivation.form()));
    // A view, as only a web page asks for them.
    return new Row(cells, "", Lists.transform(found, coverages::of));
  }

  /** Returns the rows of one entry, or refuses it past a limit. */
  public List<Row> rows(Outputs outputs, long limit) {
    return Lists.transform(outputs.derivations(limit), this::row);
  }

  public Row unknown(String word, String note) {
    List<String> cells =
        new ArrayList<>(Collections.nCopies(Row.DERIVATION.size() + shown.size(), ""));
    cells.set(0, word);
    return new Row(cells, note);
  }

  /** Returns each path's value; nothing where the reading lacks the path. */
  public List<String> values(Form form) {
    return spell(nodes(form), form);
  }

  private List<List<Node>> nodes(Form form) {
    if (shown.isEmpty()) {
      return List.of();
    }
    List<List<Node>> found = values.getIfPresent(form.state());
    if (found == null) {
      Graph graph = form.state().reading();
      found =
          finder.find(graph.shape()).stream()
              .map(matches -> matches.stream().map(match -> value(graph, match.node())).toList())
              .toList();
      values.put(form.state(), found);
    }
    return found;
  }

  private Node value(Graph graph, int node) {
    return DeepStack.call(
        graph.shape().below(node).cardinality(), () -> graph.toNode(node, types.signature()));
  }

  private List<String> spell(List<List<Node>> found, Form form) {
    List<String> cells = new ArrayList<>(found.size());
    for (List<Node> nodes : found) {
      cells.add(
          String.join(
              BETWEEN,
              Lists.transform(
                  nodes,
                  node ->
                      DeepStack.call(node.size(), () -> spell(Holes.fill(node, form.strings()))))));
    }
    return cells;
  }

  private String spell(Node value) {
    List<Term> terms = value.terms();
    if (terms.size() == 1 && terms.get(0) instanceof Text text) {
      return text.value();
    }
    if (terms.size() == 1 && terms.get(0) instanceof Type type) {
      return type.name();
    }
    return terms.isEmpty() ? Names.TOP : TdlWriter.oneLine(value, types.lists());
  }

  public void warn(Warnings warnings) {
    finder.warn(warnings);
  }
}
