package org.lexfactor.tasks.importing;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;

/**
 * What a map says of some rows: a node whose strings have gaps for the form and the lemma.
 *
 * @param names those of the map's definitions that it is the conjunction of
 */
record Description(List<String> names, Node node, boolean hasForm, boolean hasLemma) {
  // No decoded text has the first half of a surrogate pair without the second.
  private static final String FORM = "\uD801f";
  private static final String LEMMA = "\uD801l";

  /** The parameters of a map, with the gaps that they are read as. */
  static final Map<String, String> PARAMETERS = ImmutableMap.of("$form", FORM, "$lemma", LEMMA);

  private static final Node WHOLE_FORM = Node.of(new Term.Text(FORM));
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.breakingWhitespace()).omitEmptyStrings();

  /** Each definition keeps its tags and groups to itself. */
  static Description of(List<Entry> definitions) {
    Node all = Node.EMPTY;
    for (int i = 0; i < definitions.size(); i++) {
      all = Nodes.conjoin(all, Nodes.withSuffix(definitions.get(i).root(), " " + i));
    }
    List<String> strings = Nodes.strings(all);
    return new Description(
        definitions.stream().map(Entry::name).toList(),
        all,
        strings.stream().anyMatch(string -> string.contains(FORM)),
        strings.stream().anyMatch(string -> string.contains(LEMMA)));
  }

  Node filled(String form, String lemma, ListTypes lists) {
    List<String> words = WORDS.splitToList(form);
    Node spelled = words.size() > 1 ? withAnItemForEach(words, node, lists) : node;
    return Nodes.map(
        spelled,
        term ->
            term instanceof Term.Text text
                ? new Term.Text(text.value().replace(FORM, form).replace(LEMMA, lemma))
                : term);
  }

  /** Where the form is an item of a list, its words are. */
  private static Node withAnItemForEach(List<String> words, Node node, ListTypes lists) {
    List<Term> terms = new ArrayList<>();
    for (Term term : node.terms()) {
      if (term instanceof Term.Feature feature) {
        terms.add(
            new Term.Feature(feature.name(), withAnItemForEach(words, feature.value(), lists)));
      } else if (term instanceof Term.Disjunction choice) {
        terms.add(
            new Term.Disjunction(
                choice.group(),
                choice.disjuncts().stream()
                    .map(one -> withAnItemForEach(words, one, lists))
                    .toList()));
      } else {
        terms.add(term);
      }
    }
    int first = terms.indexOf(new Term.Feature(lists.first(), WHOLE_FORM));
    int rest =
        Iterables.indexOf(
            terms, term -> term instanceof Term.Feature one && one.name().equals(lists.rest()));
    if (first >= 0 && rest >= 0) {
      List<Node> items = words.stream().map(word -> Node.of(new Term.Text(word))).toList();
      Node tail = ((Term.Feature) terms.get(rest)).value();
      terms.set(first, new Term.Feature(lists.first(), items.get(0)));
      terms.set(
          rest, new Term.Feature(lists.rest(), lists.build(items.subList(1, items.size()), tail)));
    }
    return new Node(terms);
  }
}
