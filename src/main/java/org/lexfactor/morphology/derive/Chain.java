package org.lexfactor.morphology.derive;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lexfactor.morphology.rules.LexicalRule;

/**
 * A chain of rules. Most entries have the chains of many others, so the first ones that come up are
 * kept as a tree, and each is spelled only once. Several threads may use it.
 */
public final class Chain {
  /** Enough for the paradigms of a large grammar, in some ten megabytes. */
  private static final int MOST_KEPT = 40_000;

  private static final Chain[] NONE = {};

  private final @Nullable Chain before;
  private final @Nullable LexicalRule last;
  private final String text;
  private final AtomicInteger kept;
  private volatile Chain[] longer = NONE;

  private Chain(
      @Nullable Chain before, @Nullable LexicalRule last, String text, AtomicInteger kept) {
    this.before = before;
    this.last = last;
    this.text = text;
    this.kept = kept;
  }

  static Chain empty() {
    return new Chain(null, null, "", new AtomicInteger());
  }

  Chain then(LexicalRule rule) {
    Chain[] known = longer;
    for (Chain chain : known) {
      if (rule.equals(chain.last)) {
        return chain;
      }
    }
    Chain chain = new Chain(this, rule, isEmpty() ? rule.name() : text + " " + rule.name(), kept);
    if (kept.get() < MOST_KEPT) {
      kept.incrementAndGet();
      longer = ObjectArrays.concat(known, chain);
    }
    return chain;
  }

  public boolean isEmpty() {
    return last == null;
  }

  /** Returns the rules, innermost first. */
  public List<LexicalRule> rules() {
    List<LexicalRule> rules = new ArrayList<>();
    for (Chain chain = this; chain.before != null; chain = chain.before) {
      rules.add(requireNonNull(chain.last));
    }
    return List.copyOf(Lists.reverse(rules));
  }

  public List<String> names() {
    return List.copyOf(Lists.transform(rules(), LexicalRule::name));
  }

  /** Returns the names with spaces between them. */
  @Override
  public String toString() {
    return text;
  }
}
