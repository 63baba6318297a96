package org.lexfactor.grammar;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lexfactor.grammar.Family.Derived;
import org.lexfactor.grammar.Family.Form;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.support.Limits;

/** Walks all derivations of one entry, depth first, and stops those that have no end. */
final class Derivations {
  /** A chain that is this long without {@code --max-rules} is taken to be endless. */
  static final int MAX_CHAIN = 100;

  private final Entry entry;
  private final Family family;
  private final RuleApplier applier;
  private final RuleCompiler.Settings settings;
  private final long maxBytes;

  private final Set<Form> forms = new LinkedHashSet<>();
  private final StringBuilder chains = new StringBuilder();
  private final List<String> chain = new ArrayList<>();
  private List<String> longest = List.of();
  private long count;
  private boolean cutShort;

  Derivations(
      Entry entry,
      Family family,
      RuleApplier applier,
      RuleCompiler.Settings settings,
      long maxBytes) {
    this.entry = entry;
    this.family = family;
    this.applier = applier;
    this.settings = settings;
    this.maxBytes = maxBytes;
  }

  Set<Form> forms() {
    return forms;
  }

  long count() {
    return count;
  }

  boolean cutShort() {
    return cutShort;
  }

  /** Returns a line for each derivation: its spelling, the entry and the rules, between tabs. */
  String chains() {
    return chains.toString();
  }

  void walk(Form form) {
    if (chain.size() > longest.size()) {
      longest = List.copyOf(chain);
    }
    checkLimits();
    forms.add(form);
    if (settings.chains()) {
      chains
          .append(cell(form.words()))
          .append('\t')
          .append(entry.name())
          .append('\t')
          .append(cell(chain))
          .append('\n');
    }
    if (chain.size() == settings.maxRules()) {
      cutShort = cutShort || !family.derive(form, applier).isEmpty();
      return;
    }
    for (Derived derived : family.derive(form, applier)) {
      chain.add(derived.rule().name());
      walk(derived.form());
      chain.remove(chain.size() - 1);
    }
  }

  private static String cell(List<String> words) {
    return CharMatcher.anyOf("\t\r\n").replaceFrom(String.join(" ", words), ' ');
  }

  private void checkLimits() {
    if (chain.size() > MAX_CHAIN && settings.maxRules() < 0) {
      throw refusal(
          "rules feed each other without end, past the limit of " + MAX_CHAIN + " in a chain");
    }
    if (++count > settings.maxReadings()) {
      throw refusal(
          "it has more outputs than the limit of " + Limits.count(settings.maxReadings()));
    }
    if (family.bytes() + count * RuleCompiler.BYTES_PER_OUTPUT > maxBytes) {
      throw refusal(
          "its outputs outgrow the memory for one entry after "
              + Limits.count(count)
              + " (JAVA_OPTS=-Xmx sets the heap)");
    }
  }

  private LexiconException refusal(String problem) {
    List<String> repeated =
        longest.stream()
            .distinct()
            .filter(rule -> Collections.frequency(longest, rule) > 1)
            .toList();
    String rules =
        repeated.isEmpty()
            ? "no rule repeats in the longest chain, which is "
                + (longest.isEmpty() ? "empty" : String.join(" ", longest))
            : "the rules that repeat: " + String.join(", ", repeated);
    return refusal(entry, problem + "; " + rules);
  }

  static LexiconException refusal(Entry entry, String problem) {
    return new LexiconException(
        entry.position(),
        entry.name()
            + ": "
            + problem
            + "; bound the chains with --max-rules, leave rules out with --skip-rule, or raise --max-readings");
  }
}
