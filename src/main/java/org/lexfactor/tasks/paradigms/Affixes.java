package org.lexfactor.tasks.paradigms;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.grammar.spelling.AffixPair;
import org.lexfactor.grammar.spelling.Cause;
import org.lexfactor.model.Paradigm;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Budget;
import org.lexfactor.support.names.Stems;

/** Finds what each choice does to the spelling of an entry, in the shortest word that makes it. */
final class Affixes {
  private static final int MOST_VARIANTS = 4;

  /** Linguists begin an affix with one of these, and so do many grammars. */
  private static final CharMatcher BOUNDARY = CharMatcher.anyOf("-=~+");

  private static final String NOTHING = "∅";

  /** What a word loses, if anything, and what it gains. */
  private record Change(String removed, String added) {}

  /** A form after some steps of the chain. */
  private record Stage(Form form, int steps) {}

  private final Family family;
  private final List<LexicalRule> chain;
  private final Map<Stage, Boolean> endings = new HashMap<>();

  private Affixes(Family family, List<Integer> chain) {
    this.family = family;
    this.chain = Lists.transform(chain, family.rules().all()::get);
  }

  /** Returns the affixes of a family's first entry, by the numbers of each choice's rules. */
  static Map<List<Integer>, String> of(Family family, Diagram chains, List<Slots.Slot> slots) {
    Map<List<Integer>, String> affixes = new HashMap<>();
    ShortestChains.of(chains, slots)
        .forEach(
            (choice, chain) ->
                affixes.put(
                    choice,
                    new Affixes(family, chain).of(chain.indexOf(choice.get(0)), choice.size())));
    return affixes;
  }

  /** The affixes of some steps stand as in the word, so the last prefix comes first. */
  private String of(int first, int count) {
    Deque<String> inWord = new ArrayDeque<>();
    List<Form> inputs = family.automaton().start(family.members().get(0));
    int mostInputs = family.budget(Budget.AFFIX_INPUTS);
    boolean isCut = false;
    for (int step = 0; step < first + count; step++) {
      Set<Change> changes = new LinkedHashSet<>();
      Set<Form> outputs = apply(step, inputs, changes);
      if (step >= first && Slots.side(chain.get(step)) == Paradigm.Side.PREFIX) {
        inWord.addFirst(worded(changes, isCut));
      } else if (step >= first) {
        inWord.addLast(worded(changes, isCut && chain.get(step).spells()));
      }
      isCut |= outputs.size() > mostInputs;
      inputs = outputs.stream().limit(mostInputs).toList();
    }
    inWord.removeIf(String::isEmpty);
    return inWord.stream()
        .map(affix -> inWord.size() > 1 && affix.contains(" ~ ") ? "(" + affix + ")" : affix)
        .collect(Collectors.joining(" "));
  }

  /** Returns those outputs of a step that go on to the chain's end, and adds their changes. */
  private Set<Form> apply(int step, List<Form> inputs, Set<Change> changes) {
    LexicalRule rule = chain.get(step);
    Set<Form> outputs = new LinkedHashSet<>();
    for (Form input : inputs) {
      family.expand(
          input,
          rule::equals,
          (same, output, cause) -> {
            if (endsWell(output, step + 1)) {
              outputs.add(output);
              changes.add(change(input.spelling(), output.spelling(), rule, cause));
            }
          });
    }
    return outputs;
  }

  private boolean endsWell(Form form, int steps) {
    Stage stage = new Stage(form, steps);
    Boolean endsWell = endings.get(stage);
    if (endsWell == null) {
      endsWell =
          steps == chain.size()
              ? family.isWanted(form)
              : family.apply(chain.get(steps), List.of(form)).stream()
                  .anyMatch(output -> endsWell(output, steps + 1));
      endings.put(stage, endsWell);
    }
    return endsWell;
  }

  /**
   * What only adds comes first, since a variant without an arrow replaces what the one before does.
   */
  private static String worded(Set<Change> variants, boolean mayBeMore) {
    List<Change> sorted = new ArrayList<>(variants);
    sorted.sort(Comparator.comparing(change -> !change.removed.isEmpty()));
    List<String> shown = new ArrayList<>();
    String removed = "";
    for (Change change : Iterables.limit(sorted, MOST_VARIANTS)) {
      shown.add(
          change.removed.equals(removed) ? change.added : change.removed + " → " + change.added);
      removed = change.removed;
    }
    String affix =
        String.join(" ~ ", shown) + (mayBeMore || variants.size() > MOST_VARIANTS ? " ~ …" : "");
    return affix.equals(NOTHING) ? "" : affix;
  }

  private static Change change(
      String before, String after, LexicalRule rule, @Nullable Cause cause) {
    if (before.equals(after)) {
      return new Change("", NOTHING);
    }
    boolean isPrefix = rule.isPrefix();
    int kept =
        (isPrefix ? Strings.commonSuffix(before, after) : Strings.commonPrefix(before, after))
            .length();
    if (kept < before.length()) {
      while (kept > 0
          && (partsAnAccent(before, kept, isPrefix) || partsAnAccent(after, kept, isPrefix))) {
        kept--;
      }
    }
    if (kept == 0 || (kept < before.length() && !(cause instanceof AffixPair))) {
      return new Change(before, after.isEmpty() ? NOTHING : after);
    }
    return new Change(
        kept == before.length() ? "" : marked(before, kept, isPrefix),
        marked(after, kept, isPrefix));
  }

  private static boolean partsAnAccent(String word, int kept, boolean isPrefix) {
    int cut = isPrefix ? word.length() - kept : kept;
    return cut < word.length() && Stems.ACCENT.matches(word.charAt(cut));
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
