package org.lexfactor.tasks.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lexfactor.Grammar;
import org.lexfactor.Lexfactor;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Folding;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.testing.Oracle;
import org.lexfactor.testing.OracleHierarchy;

/**
 * Parses the sample's sentences with the oracle, and compares the trees with those that ACE 0.9.34
 * gave for the same preprocessed grammar.
 */
class SampleInAceTest {
  private static final Path SAMPLE = Path.of("lexicon-samples/syncretism");
  private static final Lexfactor LIBRARY = Lexfactor.create();

  private record Edge(String tree, Node sign) {}

  @TempDir Path copy;
  private OracleHierarchy types;
  private Grammar grammar;

  @ParameterizedTest
  @CsvSource({"NONE, none", "KNOWN_TYPES, known-types", "NEW_TYPES, new-types"})
  void eachSentenceHasTheAnalysesThatAceFound(Folding folding, String column) throws IOException {
    LIBRARY.preprocess(SAMPLE, copy, folding);
    types = OracleHierarchy.of(Files.readString(copy.resolve("types.tdl")));
    grammar = LIBRARY.grammar(copy).withPairs(Grammar.Pairs.ALL);
    List<String> rows = new ArrayList<>();
    for (String line : Files.readAllLines(SAMPLE.resolve("sentences.txt"))) {
      String sentence = line.replace("*", "");
      List<String> trees = parse(Splitter.on(' ').splitToList(sentence));
      assertThat(trees.isEmpty()).as(line).isEqualTo(line.startsWith("*"));
      (trees.isEmpty() ? List.of("none") : trees)
          .forEach(tree -> rows.add(column + "\t" + sentence + "\t" + tree));
    }
    assertThat(Files.readAllLines(SAMPLE.resolve("ace-analyses.tsv")))
        .filteredOn(row -> row.startsWith(column + "\t"))
        .containsExactlyInAnyOrderElementsOf(rows);
  }

  private List<String> parse(List<String> words) {
    List<Entry> roots = LIBRARY.read(copy.resolve("roots.tdl"));
    return edges(words, new HashMap<>()).stream()
        .filter(edge -> roots.stream().anyMatch(root -> !unified(root.root(), edge.sign).isEmpty()))
        .map(Edge::tree)
        .toList();
  }

  private List<Edge> edges(List<String> words, Map<List<String>, List<Edge>> chart) {
    if (!chart.containsKey(words)) {
      List<Edge> edges = new ArrayList<>(words.size() == 1 ? lexical(words.get(0)) : List.of());
      for (int cut = 1; cut < words.size(); cut++) {
        List<Edge> left = edges(words.subList(0, cut), chart);
        List<Edge> right = edges(words.subList(cut, words.size()), chart);
        for (Entry rule : LIBRARY.read(copy.resolve("phrases.tdl"))) {
          Lists.cartesianProduct(left, right).forEach(pair -> edges.addAll(apply(rule, pair)));
        }
      }
      chart.put(words, edges);
    }
    return chart.get(words);
  }

  /** No chain of the sample has more than one rule. */
  private List<Edge> lexical(String word) {
    List<Edge> edges = new ArrayList<>();
    for (Grammar.WordForm form : grammar.lookup(word)) {
      Edge entry = new Edge(form.entry(), named(form.entry(), "lexicon.tdl").root());
      edges.addAll(
          form.rules().isEmpty()
              ? List.of(entry)
              : apply(named(Iterables.getOnlyElement(form.rules()), "rules.tdl"), List.of(entry)));
    }
    return edges;
  }

  private Entry named(String name, String file) {
    return Iterables.find(LIBRARY.read(copy.resolve(file)), one -> one.name().equals(name));
  }

  private List<Edge> apply(Entry rule, List<Edge> daughters) {
    List<Node> signs =
        Streams.mapWithIndex(
                daughters.stream(), (edge, index) -> Nodes.withSuffix(edge.sign, "-" + index))
            .toList();
    Node args = Nodes.at(List.of("ARGS"), ListTypes.DEFAULT.build(signs, ListTypes.DEFAULT.end()));
    String tree =
        daughters.stream()
            .map(Edge::tree)
            .collect(Collectors.joining(" ", "(" + rule.name() + " ", ")"));
    return unified(rule.root(), args).stream().map(sign -> new Edge(tree, sign)).toList();
  }

  private Set<Node> unified(Node one, Node other) {
    return Oracle.readings(Nodes.conjoin(one, other), types, Set.of("ARGS"));
  }
}
