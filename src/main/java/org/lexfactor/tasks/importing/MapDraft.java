package org.lexfactor.tasks.importing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.format.data.TableNotes;
import org.lexfactor.format.table.Cells;
import org.lexfactor.format.tdl.TdlWriter;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.grammar.GrammarWriter;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.Written;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Names;

/** Writes a map for a user to fill in. Whatever it guesses is only a comment. */
final class MapDraft {
  static final Pattern UNFILLED_LINE =
      Pattern.compile("(?s)(?:\\S+ := \\[ (?:\\S+ (?:< )?\\$form (?:> )?)?]\\.)? *(?:;.*)?");

  private static final int MOST_EXAMPLES = 12;
  private static final TdlWriter NAMES = new TdlWriter(null);

  private static final String INTRODUCTION =
      """
      ; A row's entry is the conjunction of the descriptions of its values. Fill those in:
      ;   1. Give each part of speech a lexical type, a spelling and a predicate. Write $form for
      ;      the row's form, and "_" + $lemma + "_n_rel" for a predicate.
      ;   2. Say what each other value means. Leave [ ] if it means nothing to the grammar.
      ; A description of *top* holds for every row.
      """;

  private final LoadedGrammar grammar;
  private final RuleSet rules;
  private final Hierarchy hierarchy;
  private final GrammarWriter writer;

  /** An entry of each lexical type, with the most used types first. */
  private final List<Entry> examples;

  private final StringBuilder text = new StringBuilder();

  private MapDraft(RuleSet rules) {
    this.rules = rules;
    grammar = rules.grammar();
    hierarchy = grammar.types().hierarchy();
    writer = new GrammarWriter(grammar);
    examples =
        Multimaps.asMap(Multimaps.index(grammar.entries(), entry -> Nodes.typeNames(entry.root())))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(alike -> -alike.size()))
            .limit(MOST_EXAMPLES)
            .map(alike -> alike.get(0))
            .toList();
  }

  static String of(TableRows table, RuleSet rules) {
    MapDraft draft = new MapDraft(rules);
    draft.introduce(table);
    Optional<String> spelled = partOfSpeech(table);
    if (spelled.isEmpty()) {
      draft.text.append("\n" + Names.TOP + " := " + draft.spelling() + ".\n");
    }
    draft.addValues(table.uses(TableRows.Tag::values), spelled);
    return draft.text.toString();
  }

  /**
   * Names values as a map does. One that stands under two features gets its feature too, unless
   * those are only places in a tag.
   */
  static Function<TagValue, String> naming(Set<TagValue> all) {
    Multiset<String> features = HashMultiset.create();
    all.stream()
        .filter(one -> !TableNotes.isPlace(one.feature()))
        .forEach(one -> features.add(one.value()));
    return one -> NAMES.name(features.count(one.value()) > 1 ? one.qualified() : one.value());
  }

  private void introduce(TableRows table) {
    comment("A map from the tags of " + table.name() + " to the grammar " + grammar.name() + ".");
    text.append(INTRODUCTION);
    rules
        .words()
        .ifPresent(
            word -> comment("A row is a finished word, which to this grammar is: " + word.text()));
    table.uses(TableRows.Tag::columns).keySet().stream()
        .collect(
            Collectors.toMap(
                TagValue::feature, one -> one, (first, later) -> first, LinkedHashMap::new))
        .forEach(
            (column, one) ->
                comment(
                    "To import the column "
                        + column
                        + " too, describe its values, such as "
                        + NAMES.name(one.qualified())
                        + "."));
    List<Node> plain =
        examples.stream().map(Entry::root).filter(root -> !Nodes.hasDisjunction(root)).toList();
    if (!plain.isEmpty()) {
      text.append("\n; Entries of the grammar's most used types, to go by:\n");
      plain.forEach(root -> comment("  " + writer.oneLine(root, List.of())));
    }
  }

  private String spelling() {
    return "[ "
        + Names.path(grammar.orthPath().names())
        + (spellsInLists() ? " < $form > ]" : " $form ]");
  }

  /** Returns the feature for the part of speech, if every row has it. */
  private static Optional<String> partOfSpeech(TableRows table) {
    return Stream.of("POS", "UPOS", "T1")
        .filter(
            name ->
                table.tags().keySet().stream()
                    .allMatch(
                        tag -> tag.values().stream().anyMatch(one -> one.feature().equals(name))))
        .findFirst();
  }

  private boolean spellsInLists() {
    return readings()
        .findFirst()
        .map(reading -> grammar.orthPath().find(reading).isList())
        .orElse(true);
  }

  private Stream<Graph> readings() {
    return examples.stream().flatMap(entry -> rules.instance(entry).readings().stream());
  }

  /** Takes the feature whose values are to give the spelling. */
  private void addValues(Map<TagValue, TableRows.Use> uses, Optional<String> spelled) {
    Function<TagValue, String> naming = naming(uses.keySet());
    Map<String, List<TagValue>> byName =
        Multimaps.asMap(Multimaps.index(uses.keySet(), naming::apply));
    Map<String, List<String>> paths = pathsOfTypes();
    Multimaps.asMap(
            Multimaps.index(
                byName.keySet(), name -> requireNonNull(byName.get(name)).get(0).feature()))
        .forEach(
            (feature, names) -> {
              text.append('\n');
              comment(feature);
              for (String name : names) {
                List<TagValue> values = requireNonNull(byName.get(name));
                TableRows.Use use =
                    values.stream().map(uses::get).reduce(TableRows.Use::plus).orElseThrow();
                boolean spells =
                    values.stream().anyMatch(one -> spelled.equals(Optional.of(one.feature())));
                text.append(name + " := " + (spells ? spelling() : "[ ]") + ".  ");
                comment(
                    Quantity.of(use.rows(), "row")
                        + ", such as "
                        + use.first()
                        + guess(values.get(0).value(), paths));
              }
            });
  }

  /**
   * Returns for each type the shortest path at which the grammar writes it, and entries have a
   * value.
   */
  private Map<String, List<String>> pathsOfTypes() {
    List<Graph> readings = readings().toList();
    Predicate<List<String>> isOfEntries =
        path ->
            readings.stream()
                .anyMatch(one -> new FeaturePath(path).in(one.shape(), hierarchy) != null);
    Map<String, List<String>> paths = new HashMap<>();
    for (Written definition : grammar.sources().written()) {
      forEachType(
          definition.entry().root(),
          List.of(),
          (type, path) -> {
            List<String> known = paths.get(type);
            if (!path.isEmpty()
                && (known == null || path.size() < known.size())
                && isOfEntries.test(path)) {
              paths.put(type, path);
            }
          });
    }
    return paths;
  }

  private static void forEachType(
      Node node, List<String> path, BiConsumer<String, List<String>> action) {
    Nodes.typeNames(node).forEach(type -> action.accept(type, path));
    for (Term term : node.terms()) {
      if (term instanceof Term.Feature feature) {
        forEachType(
            feature.value(),
            Stream.concat(path.stream(), Stream.of(feature.name())).toList(),
            action);
      } else if (term instanceof Term.Disjunction choice) {
        choice.disjuncts().forEach(one -> forEachType(one, path, action));
      }
    }
  }

  private String guess(String value, Map<String, List<String>> paths) {
    List<String> path = paths.get(value);
    return path == null
        ? ""
        : "; perhaps " + writer.oneLine(Nodes.at(path, Node.of(new Term.Type(value))), List.of());
  }

  private void comment(String line) {
    text.append("; ").append(Cells.visible(line)).append('\n');
  }
}
