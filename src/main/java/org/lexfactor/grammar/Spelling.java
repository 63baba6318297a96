package org.lexfactor.grammar;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.tdl.Affixes;
import org.lexfactor.model.Entry;
import org.lexfactor.model.support.Names;
import org.lexfactor.model.support.Warnings;

/**
 * How a rule changes a word: by its irregular forms if it has any, else by the last affix pair that
 * matches. Matching ignores case, and what is kept of the word keeps its case.
 */
final class Spelling {
  /**
   * One position in a pattern.
   *
   * @param letter the letter itself, or the variable's name
   * @param letters what a variable stands for; null for a plain letter
   * @param binds whether the variable is a letter set, which is one letter throughout its pair
   */
  private record Slot(int letter, @Nullable String letters, boolean binds) {}

  private record Change(List<Slot> from, List<Slot> to) {}

  private final boolean prefix;
  private final List<Change> changes = new ArrayList<>();
  private final Map<String, Set<String>> irregular;

  Spelling(
      Entry rule,
      List<Affixes.Pair> letterSets,
      Map<String, Set<String>> irregular,
      Warnings warnings) {
    this.prefix = rule.affix().startsWith("%prefix");
    this.irregular = irregular;
    Map<String, String> sets = new HashMap<>();
    letterSets.forEach(set -> sets.put(set.left(), set.right().replaceAll("\\\\(.)", "$1")));
    Consumer<String> undefined =
        name ->
            warnings.warn(
                rule.position(), rule.name() + ": the letter set " + name + " is not defined");
    for (Affixes.Pair pair : Lists.reverse(Affixes.pairs(rule.affix()))) {
      changes.add(
          new Change(slots(pair.left(), sets, undefined), slots(pair.right(), sets, undefined)));
    }
  }

  private static List<Slot> slots(
      String pattern, Map<String, String> sets, Consumer<String> undefined) {
    List<Slot> slots = new ArrayList<>();
    int[] text = pattern.equals("*") ? new int[0] : pattern.codePoints().toArray();
    for (int i = 0; i < text.length; i++) {
      String name = new String(text, i, Math.min(2, text.length - i));
      boolean last = i + 1 == text.length;
      if (!last && (text[i] == '!' || (text[i] == '?' && sets.containsKey(name)))) {
        if (!sets.containsKey(name)) {
          undefined.accept(name);
        }
        slots.add(new Slot(text[i + 1], sets.getOrDefault(name, ""), text[i] == '!'));
        i++;
      } else {
        slots.add(new Slot(text[text[i] == '\\' && !last ? ++i : i], null, false));
      }
    }
    return slots;
  }

  /** Returns the spellings that the rule gives; none if it does not apply. */
  List<List<String>> apply(List<String> words) {
    List<List<String>> spellings = new ArrayList<>(1);
    if (!words.isEmpty()) {
      int changed = prefix ? 0 : words.size() - 1;
      for (String form : forms(words.get(changed))) {
        List<String> spelling = new ArrayList<>(words);
        spelling.set(changed, form);
        spellings.add(spelling);
      }
    }
    return spellings;
  }

  private Collection<String> forms(String word) {
    Set<String> listed = irregular.isEmpty() ? null : irregular.get(Names.fold(word));
    if (listed != null) {
      return listed;
    }
    for (Change change : changes) {
      Map<Integer, Integer> bindings = new HashMap<>();
      String stem = match(change.from, word, bindings);
      if (stem != null) {
        List<String> forms = new ArrayList<>(1);
        spell(change.to, "", bindings, affix -> forms.add(prefix ? affix + stem : stem + affix));
        return forms;
      }
    }
    return List.of();
  }

  /** Returns the word without the pattern at its edge, or null if the pattern is not there. */
  private @Nullable String match(List<Slot> pattern, String word, Map<Integer, Integer> bindings) {
    if (word.codePointCount(0, word.length()) < pattern.size()) {
      return null;
    }
    int start = prefix ? 0 : word.offsetByCodePoints(word.length(), -pattern.size());
    int end = start;
    for (Slot slot : pattern) {
      int letter = word.codePointAt(end);
      end += Character.charCount(letter);
      boolean matches =
          slot.letters == null
              ? isSame(slot.letter, letter)
              : (slot.letters.indexOf(letter) >= 0
                      || slot.letters.indexOf(Character.toLowerCase(letter)) >= 0)
                  && (!slot.binds
                      || isSame(bindings.computeIfAbsent(slot.letter, name -> letter), letter));
      if (!matches) {
        return null;
      }
    }
    return prefix ? word.substring(end) : word.substring(0, start);
  }

  private static boolean isSame(int a, int b) {
    return Character.toLowerCase(a) == Character.toLowerCase(b);
  }

  /** A variable that the stem did not bind stands for each of its letters. */
  private static void spell(
      List<Slot> pattern, String sofar, Map<Integer, Integer> bindings, Consumer<String> affixes) {
    StringBuilder affix = new StringBuilder(sofar);
    for (int i = 0; i < pattern.size(); i++) {
      Slot slot = pattern.get(i);
      if (slot.letters == null) {
        affix.appendCodePoint(slot.letter);
      } else if (slot.binds && bindings.containsKey(slot.letter)) {
        affix.appendCodePoint(bindings.get(slot.letter));
      } else {
        for (int letter : slot.letters.codePoints().distinct().toArray()) {
          Map<Integer, Integer> bound = new HashMap<>(bindings);
          if (slot.binds) {
            bound.put(slot.letter, letter);
          }
          spell(
              pattern.subList(i + 1, pattern.size()),
              affix + Character.toString(letter),
              bound,
              affixes);
        }
        return;
      }
    }
    affixes.accept(affix.toString());
  }
}
