package org.lexfactor.morphology.census;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.LexicalRule;

/** An entry and a chain of rules. Ways share their beginnings. */
public final class Way {

  private final Deriver.Member member;
  private final @Nullable Way before;
  private final @Nullable LexicalRule last;
  private final int length;

  private Way(Deriver.Member member, @Nullable Way before, @Nullable LexicalRule last) {
    this.member = member;
    this.before = before;
    this.last = last;
    length = before == null ? 0 : before.length + 1;
  }

  public static Way from(Deriver.Member member) {
    return new Way(member, null, null);
  }

  public Way then(LexicalRule rule) {
    return new Way(member, this, rule);
  }

  public Deriver.Member member() {
    return member;
  }

  public int length() {
    return length;
  }

  /** Returns the way without its last rule, which it must have. */
  Way before() {
    return requireNonNull(before);
  }

  /** Returns null for an entry alone. */
  public @Nullable LexicalRule last() {
    return last;
  }

  public List<LexicalRule> chain() {
    LexicalRule[] chain = new LexicalRule[length];
    for (Way way = this; way.before != null; way = way.before) {
      chain[way.length - 1] = requireNonNull(way.last);
    }
    return List.of(chain);
  }

  /** Counts a rule's uses. */
  public int uses(LexicalRule rule) {
    int uses = 0;
    for (Way way = this; way != null; way = way.before) {
      uses += rule.equals(way.last) ? 1 : 0;
    }
    return uses;
  }

  /** Returns the way up to the use before last of its last rule, which must have one. */
  Way previousRound() {
    Way way = requireNonNull(before);
    while (!Objects.equals(way.last, last)) {
      way = requireNonNull(way.before);
    }
    return way;
  }
}
