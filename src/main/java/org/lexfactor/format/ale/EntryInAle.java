package org.lexfactor.format.ale;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Feature;
import org.lexfactor.model.Term.Opaque;
import org.lexfactor.model.Term.Tag;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.Term.Type;
import org.lexfactor.nodes.GroupLengths;
import org.lexfactor.nodes.ListTypes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.LetterCase;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.names.Indexer;
import org.lexfactor.support.names.Names;

/**
 * One entry in ALE's names: types and features are atoms, tags are variables, and every group has a
 * number. The top type and tags that are used once say nothing, and are left out.
 */
final class EntryInAle {
  /** What becomes of {@link Ale#WORD}. */
  static final String WORD = Names.fold(Ale.WORD);

  private static final CharMatcher LOWER_CASE = CharMatcher.inRange('a', 'z');

  private final Entry entry;
  private final ListTypes lists;
  private final Map<String, String> typeSpellings;
  private final Multiset<String> tagUses = HashMultiset.create();
  private final Indexer<String> variables = new Indexer<>();
  private final Indexer<Object> groups = new Indexer<>();
  private final GroupLengths lengths = new GroupLengths();
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, String> features = new LinkedHashMap<>();
  private final Node root;

  /**
   * Translates the entry.
   *
   * @param typeSpellings the file's first spelling of each type that ignores case; added to
   */
  EntryInAle(Entry entry, ListTypes lists, Map<String, String> typeSpellings) {
    this.entry = entry;
    this.typeSpellings = typeSpellings;
    this.lists = survey() ? Ale.LISTS : lists;
    this.root = Nodes.map(entry.root(), this::translate);
  }

  Node root() {
    return root;
  }

  /** Returns the atoms for a path that the user typed, in whatever case. */
  List<String> path(List<String> path) {
    return path.stream().map(this::step).toList();
  }

  private String step(String name) {
    String known = Undecidable.reportFor(entry, () -> LetterCase.resolve(name, features.values()));
    return feature(known == null ? name : known);
  }

  /** Counts the tags, and tells whether the entry came from a listing with ALE's own lists. */
  private boolean survey() {
    Multiset<String> names = HashMultiset.create();
    Nodes.forEachTerm(
        entry.root(),
        term -> {
          if (term instanceof Tag tag) {
            tagUses.add(key(tag.name()));
          } else if (term instanceof Feature feature) {
            names.add(Names.fold(feature.name()));
          } else if (term instanceof Type type) {
            names.add(Names.fold(type.name()));
          }
        });
    return names.contains(WORD)
        && (names.contains(Ale.LISTS.first()) || names.contains(Ale.LISTS.nil()));
  }

  private @Nullable Term translate(Term term) {
    if (term instanceof Type type) {
      return same(type.name(), Names.TOP) || same(type.name(), Ale.TOP)
          ? null
          : new Type(claim(types, "types", type.name(), type(type.name())));
    }
    if (term instanceof Feature feature) {
      String atom = claim(features, "features", feature.name(), feature(feature.name()));
      return new Feature(atom, feature.value());
    }
    if (term instanceof Tag tag) {
      String key = key(tag.name());
      return tagUses.count(key) == 1 ? null : new Tag("X" + (variables.indexOf(key) + 1));
    }
    if (term instanceof Disjunction disjunction) {
      return new Disjunction(group(disjunction), disjunction.disjuncts());
    }
    if (term instanceof Opaque opaque) {
      throw refusal(
          "ALE has no value like "
              + (opaque.kind().equals(Opaque.REGEX)
                  ? "the pattern " + opaque.text()
                  : "TEI's " + opaque.kind()));
    }
    return (Text) term;
  }

  private String group(Disjunction disjunction) {
    String name = disjunction.group();
    if (name != null) {
      lengths.check(key(name), disjunction.disjuncts().size(), entry.position());
    }
    Object identity = name == null ? new Object() : key(name);
    return Integer.toString(groups.indexOf(identity));
  }

  private String type(String name) {
    if (same(name, lists.cons())) {
      return Ale.LISTS.cons();
    }
    if (same(name, lists.nil())) {
      return Ale.LISTS.nil();
    }
    if (same(name, lists.list())) {
      return Ale.LISTS.list();
    }
    return entry.ignoresCase()
        ? typeSpellings.computeIfAbsent(Names.fold(name), unused -> name)
        : name;
  }

  private String feature(String name) {
    if (same(name, lists.first())) {
      return Ale.LISTS.first();
    }
    if (same(name, lists.rest())) {
      return Ale.LISTS.rest();
    }
    if (entry.ignoresCase()) {
      return Names.fold(name);
    }
    // ALE shows the feature größe as GRößE.
    return LOWER_CASE.matchesAnyOf(name) ? name : Ascii.toLowerCase(name);
  }

  private String claim(Map<String, String> taken, String what, String name, String atom) {
    String other = taken.putIfAbsent(atom, name);
    if (other != null && !same(other, name)) {
      throw refusal(
          "the " + what + " " + other + " and " + name + " would both be " + atom + "; rename one");
    }
    return atom;
  }

  private boolean same(String a, String b) {
    return key(a).equals(key(b));
  }

  private String key(String name) {
    return Names.key(name, entry.ignoresCase());
  }

  private LexiconException refusal(String reason) {
    return AleWriter.refusal(entry, reason);
  }
}
