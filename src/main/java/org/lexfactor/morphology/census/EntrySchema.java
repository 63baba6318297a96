package org.lexfactor.morphology.census;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lexfactor.grammar.spelling.AffixConditions;
import org.lexfactor.grammar.spelling.LetterSet;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.derive.Walk;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.nodes.FilledStrings;
import org.lexfactor.nodes.Gaps;

/**
 * An entry with a gap for the letters that no rule can look at: <i>carry</i> and <i>hurry</i> may
 * both be <i>…ry</i>. Entries with one schema have the same forms but for what is in the gaps, so
 * they are derived once.
 */
public final class EntrySchema {
  /** Notes the states that a walk from a schema comes to. */
  public static final class Watch implements Walk.Guide {
    private final Set<State> states = new HashSet<>();

    @Override
    public Predicate<LexicalRule> rulesAt(Form form) {
      states.add(form.state());
      return rule -> true;
    }

    /** Tells whether the letters in the gaps could have changed the walk. */
    public boolean hasComparedStrings() {
      return states.stream().anyMatch(State::comparesStrings);
    }
  }

  private final Deriver.Member entry;
  private final List<String> abridged = new ArrayList<>();
  private final List<String> letters = new ArrayList<>();
  private final List<Object> key = new ArrayList<>();

  /**
   * The gaps before a letter that matters only for its letter sets, as the r of <i>…ry</i> is any
   * consonant.
   */
  private final BitSet beforeAnyOfAKind = new BitSet();

  private EntrySchema(Deriver.Member entry, Set<String> words, AffixConditions conditions) {
    this.entry = entry;
    key.add(entry.description());
    for (String string : entry.strings()) {
      Window.Middle middle =
          (words.contains(string) ? Window.widest(conditions) : Window.NARROWEST)
              .middle(string, conditions);
      if (middle == null) {
        add(string, "", string);
      } else {
        add(middle, conditions);
      }
    }
  }

  /** Returns nothing for an entry that does not unify with its own type. */
  public static Optional<EntrySchema> of(Deriver deriver, Deriver.Member member) {
    List<Form> starts = deriver.follow(member, List.of());
    Set<String> words = new HashSet<>();
    starts.forEach(start -> words.addAll(start.words()));
    return starts.isEmpty() || member.strings().size() > Gaps.KINDS
        ? Optional.empty()
        : Optional.of(new EntrySchema(member, words, deriver.ruleSet().conditions()));
  }

  private void add(Window.Middle middle, AffixConditions conditions) {
    char mark = Gaps.mark(letters.size());
    String string = middle.string();
    Optional<Set<LetterSet>> kind =
        middle.end() < string.length()
            ? conditions.back().kindOf(string.codePointAt(middle.end()))
            : Optional.empty();
    Window.Middle own =
        kind.isEmpty()
            ? middle
            : new Window.Middle(string, middle.start(), string.offsetByCodePoints(middle.end(), 1));
    beforeAnyOfAKind.set(letters.size(), kind.isPresent());
    add(middle.replacedBy(mark), own.letters(), List.of(own.replacedBy(mark), kind));
  }

  private void add(String string, String inGap, Object seenByRules) {
    abridged.add(string);
    letters.add(inGap);
    key.add(seenByRules);
  }

  /** Returns the entry with gaps, to derive. */
  public Deriver.Member member() {
    return entry.withStrings(abridged);
  }

  /** Returns what is equal for all entries of this schema. */
  public Object key() {
    return key;
  }

  /**
   * Takes out of derived strings the letters that other entries of the schema need not have:
   * <i>…ries</i> becomes the frame <i>…ies</i>.
   */
  public List<String> frames(List<String> strings) {
    List<String> frames = new ArrayList<>(strings.size());
    for (String string : strings) {
      int gap = Gaps.indexIn(string);
      frames.add(
          gap >= 0 && beforeAnyOfAKind.get(Gaps.number(string.charAt(gap)))
              ? string.substring(0, gap + 1)
                  + string.substring(string.offsetByCodePoints(gap + 1, 1))
              : string);
    }
    return frames;
  }

  /** Puts this entry's letters into the gaps of the schema's frames. */
  public List<String> fill(List<String> frames) {
    return new FilledStrings(frames, List.copyOf(letters));
  }

  /**
   * Returns every ending of the prefixes in some frames: <i>un</i> and <i>n</i> for <i>un…ed</i>.
   * If two frames give one word, the stem's two places in it differ by one of these.
   */
  public static Set<String> shifts(List<String> frames) {
    return frames.stream()
        .map(frame -> frame.substring(0, Math.max(Gaps.indexIn(frame), 0)))
        .distinct()
        .flatMap(front -> IntStream.range(0, front.length()).mapToObj(front::substring))
        .collect(Collectors.toSet());
  }

  /**
   * Tells whether two frames might give one word of this stem, as <i>ab…</i> and <i>…ba</i> do of
   * <i>a</i>.
   */
  public boolean mayOverlap(Set<String> shifts) {
    return !shifts.isEmpty()
        && IntStream.range(0, letters.size())
            .filter(gap -> Gaps.indexIn(abridged.get(gap)) >= 0)
            .mapToObj(letters::get)
            .anyMatch(own -> shifts.stream().anyMatch(shift -> (shift + own).startsWith(own)));
  }
}
