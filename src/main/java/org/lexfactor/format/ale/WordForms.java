package org.lexfactor.format.ale;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.support.names.Names;

/**
 * Divides a hoisted entry by its word. It chooses cases only until the word is fixed; the other
 * disjunctions stay as they are.
 */
final class WordForms {
  /** A description of the root. The same object stands for it in every form that has it. */
  static final class Piece {
    private final Node node;

    Piece(Node node) {
      this.node = node;
    }

    Node node() {
      return node;
    }
  }

  /** The last feature of a path from the root. */
  private record Step(@Nullable Step before, String feature) {}

  /** The root, or one case of a disjunction that is chosen from. */
  private static final class Scope {
    final Node node;
    final @Nullable Step path;
    final Node fromRoot;
    final List<Disjunction> disjunctions = new ArrayList<>();
    @Nullable Piece definite;

    Scope(Node node, @Nullable Step path, Node fromRoot) {
      this.node = node;
      this.path = path;
      this.fromRoot = fromRoot;
    }
  }

  /** Choices that fix the word: the root and the cases, and the disjunctions these came from. */
  private record Form(String word, List<Scope> scopes, List<Disjunction> decided) {}

  private final Entry entry;
  private final List<String> path;
  private final String pathName;
  private final Budget budget;
  private final IdentityHashMap<Disjunction, @Nullable Step> places = new IdentityHashMap<>();
  private final IdentityHashMap<Disjunction, List<Scope>> cases = new IdentityHashMap<>();
  private final IdentityHashMap<Disjunction, Piece> wholes = new IdentityHashMap<>();
  private final List<Form> forms = new ArrayList<>();

  /**
   * Prepares to divide one entry.
   *
   * @param path where the word is, in ALE's names
   * @param given the same path as the user knows it
   */
  WordForms(Entry entry, List<String> path, List<String> given, Budget budget) {
    this.entry = entry;
    this.path = path;
    this.pathName = Names.path(given);
    this.budget = budget;
  }

  /** Returns each word's alternatives, each of them a conjunction of pieces. */
  ListMultimap<String, List<Piece>> divide(Node root) {
    search(List.of(scope(root, null)), List.of());
    if (forms.isEmpty()) {
      throw AleWriter.refusal(entry, "it has no reading, as different strings meet in it");
    }
    ListMultimap<String, List<Piece>> words =
        MultimapBuilder.linkedHashKeys().arrayListValues().build();
    forms.forEach(form -> words.put(form.word, pieces(form)));
    return words;
  }

  private void search(List<Scope> scopes, List<Disjunction> decided) {
    budget.spend(scopes.size());
    Disjunction next = settle(scopes, decided);
    if (next == null) {
      return;
    }
    if (!cases.containsKey(next)) {
      Step place = places.get(next);
      cases.put(next, next.disjuncts().stream().map(node -> scope(node, place)).toList());
    }
    for (Scope chosen : requireNonNull(cases.get(next))) {
      search(with(scopes, chosen), with(decided, next));
    }
  }

  /** Keeps the form if these choices fix the word; else returns what to choose from next. */
  private @Nullable Disjunction settle(List<Scope> scopes, List<Disjunction> decided) {
    KnownWord spelling =
        new KnownWord(
            scopes.stream().map(scope -> scope.fromRoot).toList(), identitySet(decided), path);
    if (spelling.fails()) {
      return null;
    }
    Disjunction next = spelling.undecided();
    if (next == null) {
      String word = spelling.word();
      if (word == null) {
        throw AleWriter.refusal(
            entry,
            "ALE needs its word, but a reading has no string or list of strings at " + pathName);
      }
      forms.add(new Form(word, scopes, decided));
    }
    return next;
  }

  private Scope scope(Node node, @Nullable Step place) {
    Scope scope = new Scope(node, place, at(place, node));
    locate(node, place, scope.disjunctions);
    return scope;
  }

  private void locate(Node node, @Nullable Step place, List<Disjunction> found) {
    for (Term term : node.terms()) {
      if (term instanceof Feature feature) {
        locate(feature.value(), new Step(place, feature.name()), found);
      } else if (term instanceof Disjunction disjunction) {
        places.put(disjunction, place);
        found.add(disjunction);
      }
    }
  }

  private List<Piece> pieces(Form form) {
    Set<Disjunction> decided = identitySet(form.decided);
    List<Piece> pieces = new ArrayList<>();
    for (Scope scope : form.scopes) {
      if (scope.definite == null) {
        scope.definite = new Piece(at(scope.path, withoutDivided(scope.node)));
      }
      pieces.add(scope.definite);
      for (Disjunction other : scope.disjunctions) {
        // Another form chose from this one, so the scope's own piece lacks it.
        if (cases.containsKey(other) && !decided.contains(other)) {
          pieces.add(
              wholes.computeIfAbsent(other, key -> new Piece(at(places.get(key), Node.of(key)))));
        }
      }
    }
    budget.spend(pieces.size());
    return pieces;
  }

  /** Leaves out the disjunctions that are chosen from, and paths that lead only to them. */
  private Node withoutDivided(Node node) {
    List<Term> terms = new ArrayList<>();
    for (Term term : node.terms()) {
      if (term instanceof Feature feature && !feature.value().terms().isEmpty()) {
        Node value = withoutDivided(feature.value());
        if (!value.terms().isEmpty()) {
          terms.add(new Feature(feature.name(), value));
        }
      } else if (!(term instanceof Disjunction disjunction && cases.containsKey(disjunction))) {
        terms.add(term);
      }
    }
    return new Node(terms);
  }

  private Node at(@Nullable Step place, Node value) {
    Node node = value;
    for (Step step = place; step != null; step = step.before) {
      budget.spend(1);
      node = Node.of(new Feature(step.feature, node));
    }
    return node;
  }

  private static <T> List<T> with(List<T> list, T last) {
    return ImmutableList.<T>builder().addAll(list).add(last).build();
  }

  private static Set<Disjunction> identitySet(List<Disjunction> disjunctions) {
    Set<Disjunction> set = Sets.newIdentityHashSet();
    set.addAll(disjunctions);
    return set;
  }
}
