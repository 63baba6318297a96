package org.lexfactor.morphology.lookup;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.Trie;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.apache.commons.collections4.trie.PatriciaTrie;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.grammar.spelling.WordKeys;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.support.diagnostics.Warnings;

/** A grammar's entries by the keys of their spellings. */
final class StemIndex {
  /** An entry, and its place in the lexicon. */
  static final class Stem {
    final int number;
    final Entry entry;
    private volatile Deriver.@Nullable Member member;

    Stem(int number, Entry entry) {
      this.number = number;
      this.entry = entry;
    }

    Deriver.Member member(Deriver deriver) {
      Deriver.Member known = member;
      if (known == null) {
        known = deriver.member(entry);
        member = known;
      }
      return known;
    }
  }

  private final ListValuedMap<String, Stem> stems = new ArrayListValuedHashMap<>(16, 1);
  private final Supplier<Trie<String, Boolean>> beginnings =
      Suppliers.memoize(() -> trie(key -> key));
  private final Supplier<Trie<String, Boolean>> endings =
      Suppliers.memoize(() -> trie(StemIndex::reversed));

  private final boolean anyBeginsWithSpace;
  private final boolean anyEndsInSpace;

  private final boolean anyIsOpen;

  /** Warns of the entries that fail so that not even their spelling is known. */
  StemIndex(Deriver deriver, List<Entry> entries, Warnings warnings) {
    boolean isOpen = false;
    int number = 0;
    for (Entry entry : entries) {
      Stem stem = new Stem(number++, entry);
      List<String> written = deriver.grammar().orthPath().asWritten(entry.root());
      if (written != null) {
        stems.put(WordKeys.of(String.join(" ", written)), stem);
      } else {
        // The spelling comes from a type, a tag or a disjunction, so only unifying will tell.
        List<Form> forms = deriver.follow(stem.member(deriver), List.of());
        if (forms.isEmpty()) {
          deriver.warnOfFailure(entry, warnings);
        }
        forms.stream().map(Form::key).distinct().forEach(key -> stems.put(key, stem));
        isOpen |=
            forms.stream()
                .anyMatch(
                    form -> !deriver.grammar().orthPath().find(form.state().graph()).isClosed());
      }
    }
    anyIsOpen = isOpen;
    // An affix that erases one of several words leaves the space beside it.
    boolean anyHasSpace = keys().stream().anyMatch(key -> key.contains(" "));
    List<Inflection> erasing =
        deriver.ruleSet().all().stream()
            .flatMap(rule -> Stream.ofNullable(rule.inflection()))
            .filter(inflection -> anyHasSpace && inflection.canErase())
            .toList();
    anyBeginsWithSpace =
        erasing.stream().anyMatch(Inflection::isPrefix)
            || keys().stream().anyMatch(key -> key.startsWith(" "));
    anyEndsInSpace =
        !erasing.stream().allMatch(Inflection::isPrefix)
            || keys().stream().anyMatch(key -> key.endsWith(" "));
  }

  /** Returns a word's key as it is, and with the stray spaces that a form may have at its edges. */
  List<String> padded(String key) {
    List<String> keys = new ArrayList<>(List.of(key));
    if (anyEndsInSpace) {
      keys.add(key + " ");
    }
    if (anyBeginsWithSpace) {
      List.copyOf(keys).forEach(other -> keys.add(" " + other));
    }
    return keys;
  }

  /** Tells whether some entry leaves its spelling, or the end of it, to the rules. */
  boolean hasOpenSpelling() {
    return anyIsOpen;
  }

  Set<String> keys() {
    return stems.keySet();
  }

  List<Stem> spelled(String key) {
    return stems.containsKey(key) ? stems.get(key) : List.of();
  }

  boolean beginsOrEndsAStem(String key) {
    return !beginnings.get().prefixMap(key).isEmpty()
        || !endings.get().prefixMap(reversed(key)).isEmpty();
  }

  private Trie<String, Boolean> trie(UnaryOperator<String> direction) {
    Trie<String, Boolean> trie = new PatriciaTrie<>();
    stems.keySet().forEach(key -> trie.put(direction.apply(key), true));
    return trie;
  }

  private static String reversed(String key) {
    return new StringBuilder(key).reverse().toString();
  }
}
