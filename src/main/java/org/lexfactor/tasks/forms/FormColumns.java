package org.lexfactor.tasks.forms;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lexfactor.format.data.TagText;
import org.lexfactor.format.data.TaggedForm;
import org.lexfactor.format.table.Row;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.readings.PathFinder;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.morphology.WordForm;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.support.threads.DeepStack;

/** The columns of a table of forms, with the values at the paths that a user has named. */
public final class FormColumns {
  private static final String BETWEEN = " | ";
  private static final int FEW = 8;

  private final List<FeaturePath> shown;

  /** The last feature of each path, or else the whole paths, if two of them end alike. */
  private final List<String> gramTypes;

  private final PathFinder finder;
  private final FormSource source;
  private final Signature signature;
  private final ListTypes lists;
  private final CoverageFinder coverages;

  /** For each pattern and path, its values with holes. */
  private final Cache<Graph, List<List<Node>>> values =
      CacheBuilder.newBuilder().concurrencyLevel(1).weakKeys().build();

  public FormColumns(List<FeaturePath> shown, FormSource source) {
    this.shown = shown.stream().distinct().toList();
    List<String> ends =
        this.shown.stream().map(path -> Names.fold(Lists.reverse(path.features()).get(0))).toList();
    gramTypes =
        Set.copyOf(ends).size() == ends.size() ? ends : paths().stream().map(Names::fold).toList();
    this.source = source;
    signature = source.typing().signature();
    lists = source.style().lists();
    coverages = new CoverageFinder(signature);
    finder = new PathFinder(Lists.transform(this.shown, source::spelled), signature);
  }

  /** Returns the distinct paths that are shown. */
  public List<String> paths() {
    return shown.stream().map(FeaturePath::toString).toList();
  }

  /** A path such as {@code form} goes in upper case, so that no two columns have one name. */
  public List<String> names() {
    Stream<String> paths =
        paths().stream()
            .map(path -> source.columns().contains(path) ? path.toUpperCase(Locale.ROOT) : path);
    return Stream.concat(source.columns().stream(), paths).toList();
  }

  /** Returns the row that has only the form, the entry and the chain. */
  public static Row bare(WordForm form) {
    return Row.of(List.of(form.spelling(), form.entry().name(), form.label()));
  }

  public Row row(WordForm form) {
    if (shown.isEmpty()) {
      return bare(form);
    }
    List<String> cells = new ArrayList<>(bare(form).cells());
    List<List<Node>> found = nodes(form.pattern());
    cells.addAll(spell(found, form.strings()));
    // A view, as only a web page asks for them.
    return new Row(cells, "", Lists.transform(found, coverages::of));
  }

  /**
   * Keeps one form for each row. In a lexicon, many readings may differ in nothing that is shown.
   */
  public List<? extends WordForm> distinct(List<? extends WordForm> forms) {
    if (source.repeatsRows() || differInLabels(forms)) {
      return forms;
    }
    Set<List<String>> rows = new HashSet<>();
    List<WordForm> kept = new ArrayList<>(forms);
    kept.removeIf(form -> !rows.add(row(form).cells()));
    return kept;
  }

  /** Most words have a few forms with different tags, which spares making their rows twice. */
  private static boolean differInLabels(List<? extends WordForm> forms) {
    boolean differ = forms.size() <= FEW;
    for (int i = 1; differ && i < forms.size(); i++) {
      for (int j = 0; differ && j < i; j++) {
        differ = !forms.get(i).label().equals(forms.get(j).label());
      }
    }
    return differ;
  }

  public Row unknown(String word, String note) {
    List<String> cells =
        new ArrayList<>(Collections.nCopies(Row.DERIVATION.size() + shown.size(), ""));
    cells.set(0, word);
    return new Row(cells, note);
  }

  /** Returns some forms of one entry as rows. The values of any paths are their tags. */
  public List<TaggedForm> tagged(List<? extends WordForm> forms) {
    List<TaggedForm> rows = source.tagged(forms);
    return shown.isEmpty()
        ? rows
        : Streams.zip(rows.stream(), forms.stream(), this::withValues).toList();
  }

  private TaggedForm withValues(TaggedForm row, WordForm form) {
    List<String> parts = values(form).stream().filter(one -> !one.isEmpty()).toList();
    return new TaggedForm(row.lemma(), row.form(), TagText.Notation.UNIMORPH.join(parts), 0);
  }

  /** Does the same, and names the parts of each tag as a dictionary needs them. */
  public List<TaggedForm> withGrams(List<? extends WordForm> forms) {
    return Streams.zip(tagged(forms).stream(), forms.stream(), (row, form) -> row.with(grams(form)))
        .toList();
  }

  private List<Addition.Gram> grams(WordForm form) {
    return shown.isEmpty()
        ? source.grams(form)
        : Streams.zip(gramTypes.stream(), values(form).stream(), Addition.Gram::new)
            .filter(gram -> !gram.value().isEmpty())
            .toList();
  }

  /** Returns each path's value; nothing where the reading lacks the path. */
  public List<String> values(WordForm form) {
    return values(form.pattern(), form.strings());
  }

  /** Does the same for a reading with holes, and the strings for those. */
  public List<String> values(Graph pattern, List<String> strings) {
    return spell(nodes(pattern), strings);
  }

  private List<List<Node>> nodes(Graph graph) {
    if (shown.isEmpty()) {
      return List.of();
    }
    List<List<Node>> found = values.getIfPresent(graph);
    if (found == null) {
      found =
          finder.find(graph.shape()).stream()
              .map(matches -> matches.stream().map(match -> value(graph, match.node())).toList())
              .toList();
      values.put(graph, found);
    }
    return found;
  }

  private Node value(Graph graph, int node) {
    return DeepStack.call(
        graph.shape().below(node).cardinality(), () -> graph.toNode(node, signature));
  }

  private List<String> spell(List<List<Node>> found, List<String> strings) {
    List<String> cells = new ArrayList<>(found.size());
    for (List<Node> nodes : found) {
      cells.add(
          String.join(
              BETWEEN,
              Lists.transform(
                  nodes,
                  node -> DeepStack.call(node.size(), () -> spell(Holes.fill(node, strings))))));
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
    return terms.isEmpty() ? Names.TOP : TdlWriter.oneLine(value, lists);
  }

  public void warn(Warnings warnings) {
    finder.warn(warnings);
  }

  /** Says what of a table a paradigm lacks that has only the tags. */
  public void warnOfOtherColumns(Warnings warnings) {
    if (shown.isEmpty() && source instanceof LexiconForms table) {
      for (String column : table.part().index().otherColumns()) {
        warnings.warn(
            Position.NONE,
            "the paradigms lack the column "
                + column
                + ", which is no part of the tags; to have it, show it beside their features");
      }
    }
  }
}
