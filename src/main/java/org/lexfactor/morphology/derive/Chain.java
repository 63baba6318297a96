package org.lexfactor.morphology.derive;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * A chain of rules, such as {@code plural dative}. It shares its beginning with the chain that it
 * was made of. Several threads may use it.
 */
public final class Chain {

  /** Enough for the paradigms of a large grammar, in some ten megabytes. */
  private static final int MOST_KEPT = 40_000;

  private static final Chain[] NONE = {};

  public static final Chain EMPTY = new Chain(null, null, null);

  private final @Nullable Chain before;
  private final @Nullable LexicalRule last;
  private final int length;

  /** How many chains its tree keeps; null if it is in none. */
  private final @Nullable AtomicInteger kept;

  /** Null at first, since to set a volatile field would slow the making of every chain. */
  private volatile Chain @Nullable [] longer;

  /** Null unless it is in a tree. */
  private final @Nullable String text;

  private Chain(@Nullable Chain before, @Nullable LexicalRule last, @Nullable AtomicInteger kept) {
    this.before = before;
    this.last = last;
    this.kept = kept;
    length = before == null ? 0 : before.length + 1;
    text = kept == null ? null : length < 2 ? spell() : before + " " + last;
  }

  /**
   * Returns an empty chain that caches the chains which are built from it, as a tree. Entries
   * mostly share their chains, so each chain's text is then built only once.
   */
  static Chain tree() {
    return new Chain(null, null, new AtomicInteger());
  }

  public Chain then(LexicalRule rule) {
    Chain[] known = requireNonNullElse(longer, NONE);
    for (Chain chain : known) {
      if (rule.equals(chain.last)) {
        return chain;
      }
    }
    Chain chain = new Chain(this, rule, kept);
    if (kept != null && kept.get() < MOST_KEPT) {
      kept.incrementAndGet();
      longer = ObjectArrays.concat(known, chain);
    }
    return chain;
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public int length() {
    return length;
  }

  /** Returns the chain without its last rule, which it must have. */
  public Chain before() {
    return requireNonNull(before);
  }

  /** Returns null for the empty chain. */
  public @Nullable LexicalRule last() {
    return last;
  }

  public int uses(LexicalRule rule) {
    int uses = 0;
    for (Chain chain = this; chain != null; chain = chain.before) {
      uses += rule.equals(chain.last) ? 1 : 0;
    }
    return uses;
  }

  /** Returns the rules, innermost first. */
  public List<LexicalRule> toList() {
    LexicalRule[] rules = new LexicalRule[length];
    for (Chain chain = this; chain.before != null; chain = chain.before) {
      rules[chain.length - 1] = requireNonNull(chain.last);
    }
    return List.of(rules);
  }

  public List<String> names() {
    return List.copyOf(Lists.transform(toList(), LexicalRule::name));
  }

  /** Returns the names with spaces between them. */
  @Override
  public String toString() {
    return text != null ? text : spell();
  }

  private String spell() {
    return String.join(" ", names());
  }
}
