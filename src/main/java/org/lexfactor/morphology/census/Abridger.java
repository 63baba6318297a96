package org.lexfactor.morphology.census;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.spelling.AffixConditions;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.nodes.Gaps;

/**
 * Replaces the letters that no later rule can look at by a gap: <i>carry</i> becomes <i>…ry</i>.
 *
 * <p>One chain may give several forms, and two of those may yet become one word, as {@code a + bc}
 * and {@code ab + c} do. That must count once. So such forms stay together, with the letters in
 * which they differ, until they differ in letters that no rule can change.
 */
final class Abridger {
  private final Window window;
  private final AffixConditions conditions;

  /** A form, and those letters of its word that no rule can change. */
  private record Settled(Form form, Window.Middle middle, String letters) {}

  Abridger(AffixConditions conditions, Window window) {
    this.window = window;
    this.conditions = conditions;
  }

  /**
   * Divides distinct forms into parts, so that forms in different parts can never become one word.
   * Then it abridges each part.
   */
  List<List<Form>> parts(List<Form> forms) {
    if (window.isWhole() || !Iterables.all(forms, Form::isPlain)) {
      return List.of(forms);
    }
    List<String> words = forms.get(0).words();
    if (forms.size() == 1 || Iterables.all(forms, form -> form.words().equals(words))) {
      return List.of(abridge(forms, Map.of()));
    }
    List<Settled> settled = settled(forms);
    if (settled.isEmpty()) {
      return List.of(forms);
    }

    // In sorted order, a word comes just before all that begin with it.
    List<List<Form>> parts = new ArrayList<>();
    for (int next = 0; next < settled.size(); ) {
      Settled shortest = settled.get(next);
      List<Form> part = new ArrayList<>();
      Map<String, Window.Middle> shared = new HashMap<>();
      for (;
          next < settled.size() && settled.get(next).letters.startsWith(shortest.letters);
          next++) {
        Window.Middle own = settled.get(next).middle;
        part.add(settled.get(next).form);
        shared.put(own.string(), own.shortenedTo(shortest.middle, conditions.front().branches()));
      }
      if (shared.size() > 1 && !shortest.middle.isNeverCompared(conditions)) {
        return List.of(forms);
      }
      parts.add(abridge(part, shared));
    }
    return parts;
  }

  /** Abridges each form alone. That is cheaper, but loses the count, as two may become one. */
  Collection<List<Form>> singles(List<Form> forms) {
    if (forms.size() == 1) {
      return parts(forms);
    }
    Set<List<Form>> singles = new LinkedHashSet<>();
    forms.forEach(form -> singles.addAll(parts(List.of(form))));
    return singles;
  }

  /**
   * Sorts forms by the letters that no rule can change. That needs an end at which all words have
   * the same affixes, and no rule gives two spellings; the letters are read from there. Without
   * such an end, the list is empty.
   */
  private List<Settled> settled(List<Form> forms) {
    boolean fromBack = conditions.front().branches();
    if (fromBack && conditions.back().branches()) {
      return List.of();
    }
    Set<List<String>> alignedEnds = new HashSet<>();
    List<Settled> found = new ArrayList<>();
    for (Form form : forms) {
      List<String> words = new ArrayList<>(form.words());
      String word = words.isEmpty() ? "" : words.remove(fromBack ? 0 : words.size() - 1);
      Window.Middle middle = window.middle(word, conditions);
      if (middle == null || words.contains(word)) {
        return List.of();
      }
      words.add(fromBack ? word.substring(middle.end()) : word.substring(0, middle.start()));
      alignedEnds.add(words);
      String letters = middle.letters();
      found.add(
          new Settled(
              form, middle, fromBack ? new StringBuilder(letters).reverse().toString() : letters));
    }
    found.sort(Comparator.comparing(Settled::letters));
    return alignedEnds.size() == 1 ? found : List.of();
  }

  /**
   * Gives each distinct string a gap of its own, so that no two become equal.
   *
   * @param shared the words that lose the very same letters, and so share a gap
   */
  private List<Form> abridge(List<Form> forms, Map<String, Window.Middle> shared) {
    List<@Nullable String> gaps = new ArrayList<>(4);
    List<Form> abridged = new ArrayList<>(forms.size());
    for (Form form : forms) {
      String[] strings = new String[form.holes()];
      for (int hole = 0; hole < strings.length; hole++) {
        String string = form.string(hole);
        Window.Middle middle = form.takesAffixes(hole) ? shared.get(string) : null;
        String key = middle == null ? string : null;
        if (!gaps.contains(key)) {
          gaps.add(key);
        }
        if (gaps.size() > Gaps.KINDS) {
          return forms;
        }
        middle = middle == null ? window.at(hole, form).middle(string, conditions) : middle;
        strings[hole] = middle == null ? string : middle.replacedBy(Gaps.mark(gaps.indexOf(key)));
      }
      abridged.add(form.withStrings(strings));
    }
    return abridged;
  }

  /** Tells whether two of these forms could be one, for some letters in their gaps. */
  static boolean mayCoincide(List<Form> forms) {
    if (forms.size() == 1) {
      return false;
    }
    Map<Integer, Integer> gapByLength = new HashMap<>();
    Map<String, List<Form>> bySpelling = new HashMap<>();
    for (Form form : forms) {
      String spelling = form.spelling();
      int gap = form.hasOneWord() ? Gaps.indexIn(spelling) : -1;
      if (gapByLength.computeIfAbsent(spelling.length(), first -> gap) != gap) {
        return true;
      }
      bySpelling.computeIfAbsent(spelling, first -> new ArrayList<>(1)).add(form);
    }
    return Iterables.any(
        bySpelling.values(), alike -> alike.size() > 1 && someDifferOnlyInStrings(alike));
  }

  private static boolean someDifferOnlyInStrings(List<Form> forms) {
    Set<Object> shapes = new HashSet<>();
    return !forms.stream()
        .map(Form::plain)
        .distinct()
        .allMatch(form -> shapes.add(form.state().graph().shape().withoutAtoms()));
  }
}
