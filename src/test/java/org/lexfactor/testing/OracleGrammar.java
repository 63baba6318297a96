package org.lexfactor.testing;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lexfactor.Grammar;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.Nodes;

/**
 * The derivations of a {@link SmallGrammar} without loops or open spellings, straight from their
 * definition: each rule is unified with each form of each entry. It takes only the reader of TDL
 * from the product.
 */
public final class OracleGrammar {
  /**
   * A derivation, whose reading is as {@link Oracle#readings(Node, OracleHierarchy, Set)} gives.
   */
  public record Derivation(String entry, List<String> rules, List<String> words, Node reading) {
    public String form() {
      return String.join(" ", words);
    }

    public Grammar.WordForm row() {
      return new Grammar.WordForm(form(), entry, rules, List.of());
    }
  }

  private static final Set<String> DAUGHTERS = Set.of("ARGS");
  private static final Pattern LETTER_SET = Pattern.compile("letter-set \\(!(.) (\\S+)\\)\\)");
  private static final Pattern ORTHO_MAX_RULES = Pattern.compile("ortho-max-rules := (\\d+)");

  private final OracleHierarchy hierarchy;
  private final List<Entry> entries;
  private final List<Entry> rules;
  private final Map<Character, String> sets;
  private final List<List<String>> irregulars;
  private final int mostAffixes;
  private final boolean isTied;

  public OracleGrammar(SmallGrammar grammar, Grammar.Pairs pairs) {
    hierarchy = new OracleHierarchy(Tdl.entries(grammar.text("types.tdl")));
    entries = Tdl.entries(grammar.text("lexicon.tdl"));
    rules = Tdl.entries(grammar.text("rules.tdl"));
    sets =
        LETTER_SET
            .matcher(grammar.text("rules.tdl"))
            .results()
            .collect(Collectors.toMap(set -> set.group(1).charAt(0), set -> set.group(2)));
    irregulars =
        grammar
            .text("irregs.tab")
            .lines()
            .filter(row -> !row.isEmpty())
            .map(Splitter.on(' ')::splitToList)
            .toList();
    Matcher bound = ORTHO_MAX_RULES.matcher(grammar.text("ace/config.tdl"));
    mostAffixes = bound.find() ? Integer.parseInt(bound.group(1)) - 1 : Integer.MAX_VALUE;
    isTied = pairs == Grammar.Pairs.TIED;
  }

  /** Returns the derivations, in the order of the entries. */
  public List<Derivation> derivations() {
    Set<Derivation> all = new LinkedHashSet<>();
    for (Entry entry : entries) {
      readings(entry.root())
          .forEach(
              reading ->
                  derive(new Derivation(entry.name(), List.of(), words(reading), reading), 0, all));
    }
    return List.copyOf(all);
  }

  /** Returns the readings of a description, without their daughters. */
  public Set<Node> readings(Node description) {
    return Oracle.readings(description, hierarchy, DAUGHTERS);
  }

  /** Tells whether the first reading says no more than the second, apart from the spelling. */
  public boolean subsumes(Node general, Node specific) {
    Set<String> cut = Set.of("ARGS", "STEM");

    Node renamed =
        Nodes.map(
            Iterables.getOnlyElement(Oracle.readings(general, hierarchy, cut)),
            term -> term instanceof Tag tag ? new Tag("other" + tag.name()) : term);
    return Oracle.readings(both(renamed, specific), hierarchy, cut)
        .equals(Oracle.readings(specific, hierarchy, cut));
  }

  private void derive(Derivation input, int affixes, Set<Derivation> all) {
    if (affixes > mostAffixes || !all.add(input)) {
      return;
    }
    for (Entry rule : rules) {
      Node applied = both(rule.root(), at("ARGS", at("FIRST", input.reading)));
      List<String> chain = Stream.concat(input.rules.stream(), Stream.of(rule.name())).toList();
      boolean spells =
          !rule.affix().isEmpty()
              || irregulars.stream().anyMatch(row -> row.get(1).equals(rule.name()));
      for (Node output : spells ? spelled(applied, rule, input.words) : List.of(applied)) {
        for (Node reading : readings(output)) {
          derive(
              new Derivation(input.entry, chain, words(reading), reading),
              affixes + (spells ? 1 : 0),
              all);
        }
      }
    }
  }

  private List<Node> spelled(Node output, Entry rule, List<String> words) {
    OracleSpelling affix = OracleSpelling.of(rule.affix(), sets);
    int changed = affix.isPrefix() ? 0 : words.size() - 1;
    String word = words.get(changed);
    return Stream.of(
            irregular(rule, word),
            irregular(rule, word.toLowerCase(Locale.ROOT)),
            affix.apply(word, isTied))
        .filter(forms -> !forms.isEmpty())
        .limit(1)
        .flatMap(Set::stream)
        .map(
            form -> {
              Node list = Node.of(new Type("null"));
              for (int i = words.size() - 1; i >= 0; i--) {
                list =
                    both(
                        at("FIRST", Node.of(new Text(i == changed ? form : words.get(i)))),
                        at("REST", list));
              }
              return both(output, at("STEM", list));
            })
        .toList();
  }

  private Set<String> irregular(Entry rule, String stem) {
    return irregulars.stream()
        .filter(row -> row.get(1).equals(rule.name()) && row.get(2).equals(stem))
        .map(row -> row.get(0))
        .collect(Collectors.toSet());
  }

  private List<String> words(Node reading) {

    List<String> words = new ArrayList<>();
    Map<Term, Node> byTag = new HashMap<>();
    index(reading, byTag);
    for (Node list = value(reading, "STEM", byTag);
        value(list, "FIRST", byTag) != null;
        list = value(list, "REST", byTag)) {
      words.add(
          Iterables.getOnlyElement(
                  Iterables.filter(value(list, "FIRST", byTag).terms(), Text.class))
              .value());
    }
    return words;
  }

  /** A node that is shared is written out only where it first stands. */
  private static void index(Node node, Map<Term, Node> byTag) {
    byTag.putIfAbsent(node.terms().get(0), node);
    Iterables.filter(node.terms(), Feature.class).forEach(feature -> index(feature.value(), byTag));
  }

  private static Node value(Node node, String name, Map<Term, Node> byTag) {
    return Streams.stream(Iterables.filter(node.terms(), Feature.class))
        .filter(feature -> feature.name().equals(name))
        .map(feature -> byTag.get(feature.value().terms().get(0)))
        .findFirst()
        .orElse(null);
  }

  private static Node at(String feature, Node value) {
    return Node.of(new Feature(feature, value));
  }

  private static Node both(Node first, Node second) {
    return new Node(Stream.concat(first.terms().stream(), second.terms().stream()).toList());
  }
}
