package org.lexfactor.paradigm;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.census.Family;
import org.lexfactor.derive.Form;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.spelling.AffixPair;
import org.lexfactor.spelling.Cause;
import org.lexfactor.spelling.Inflection;

/** Finds what each rule does to the spelling of an entry, in the shortest word that has it. */
final class Affixes {
  private static final int MOST_VARIANTS = 4;

  /** Each earlier rule with variants multiplies the spellings. */
  private static final int MOST_INPUTS = 16;

  /** Linguists begin an affix with one of these, and so do many grammars. */
  private static final CharMatcher BOUNDARY = CharMatcher.anyOf("-=~+");

  private static final String NOTHING = "∅";

  /** What a word loses, if anything, and what it gains. */
  private record Change(String removed, String added) {}

  private final Family family;

  private Affixes(Family family) {
    this.family = family;
  }

  /** Returns the affixes of a family's first entry, by the numbers of the rules in its chains. */
  static Map<Integer, String> of(Family family, Diagram chains) {
    Affixes finder = new Affixes(family);
    Map<Integer, String> affixes = new HashMap<>();
    ShortestChains.of(chains)
        .forEach(
            (rule, chain) ->
                affixes.put(
                    rule,
                    worded(
                        finder.changes(
                            Lists.transform(chain, family.rules().all()::get),
                            chain.indexOf(rule)))));
    return affixes;
  }

  /** Returns what one step of a chain does, to those spellings that go on to the chain's end. */
  private Set<Change> changes(List<LexicalRule> chain, int step) {
    List<Form> inputs = family.automaton().start(family.members().get(0));
    for (int i = 0; i < step; i++) {
      List<LexicalRule> rest = chain.subList(i + 1, chain.size());
      inputs =
          family.automaton().apply(chain.get(i), inputs, family.applier()).stream()
              .filter(form -> endsWell(form, rest))
              .limit(MOST_INPUTS)
              .toList();
    }
    LexicalRule rule = chain.get(step);
    Set<Change> changes = new LinkedHashSet<>();
    for (Form input : inputs) {
      family
          .automaton()
          .expand(
              input,
              rule::equals,
              family.applier(),
              (same, output, cause) -> {
                if (endsWell(output, chain.subList(step + 1, chain.size()))) {
                  changes.add(change(input.spelling(), output.spelling(), rule, cause));
                }
              });
    }
    return changes;
  }

  private boolean endsWell(Form form, List<LexicalRule> rest) {
    if (rest.isEmpty()) {
      return family.automaton().isWanted(form, family.applier());
    }
    return family.automaton().apply(rest.get(0), List.of(form), family.applier()).stream()
        .anyMatch(output -> endsWell(output, rest.subList(1, rest.size())));
  }

  private static String worded(Set<Change> variants) {
    List<String> shown = new ArrayList<>();
    String removed = "";
    for (Change change : Iterables.limit(variants, MOST_VARIANTS)) {
      boolean isImplied = change.removed.equals(removed);
      shown.add(
          isImplied
              ? change.added
              : (change.removed.isEmpty() ? NOTHING : change.removed) + " → " + change.added);
      removed = change.removed;
    }
    String affix = String.join(" ~ ", shown) + (variants.size() > MOST_VARIANTS ? " ~ …" : "");
    return affix.equals(NOTHING) ? "" : affix;
  }

  private static Change change(
      String before, String after, LexicalRule rule, @Nullable Cause cause) {
    if (before.equals(after)) {
      return new Change("", NOTHING);
    }
    Inflection inflection = rule.inflection();
    boolean isPrefix = inflection != null && inflection.isPrefix();
    int kept =
        (isPrefix ? Strings.commonSuffix(before, after) : Strings.commonPrefix(before, after))
            .length();
    if (kept == 0 || (kept < before.length() && !(cause instanceof AffixPair))) {
      return new Change(before, after.isEmpty() ? NOTHING : after);
    }
    return new Change(
        kept == before.length() ? "" : marked(before, kept, isPrefix),
        marked(after, kept, isPrefix));
  }

  /** Returns the end of a word that is not kept, with a hyphen on its inner side. */
  private static String marked(String word, int kept, boolean isPrefix) {
    String affix = isPrefix ? word.substring(0, word.length() - kept) : word.substring(kept);
    if (affix.isEmpty()) {
      return NOTHING;
    }
    char inner = affix.charAt(isPrefix ? affix.length() - 1 : 0);
    String mark = BOUNDARY.matches(inner) ? "" : inner == ' ' ? "…" : "-";
    return isPrefix ? affix + mark : mark + affix;
  }
}
