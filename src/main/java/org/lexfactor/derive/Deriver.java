package org.lexfactor.derive;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Predicate;
import org.lexfactor.diagnostics.Undecidable;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.graph.Graph;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Remedy;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.threads.Once;

/**
 * Applies a grammar's lexical rules to entries. Entries that differ only in their strings share an
 * automaton. Several threads may use it, and what is cached changes no result.
 */
public final class Deriver {
  /** An automaton, and its size when the cache last weighed it. */
  private static final class Family {
    final Automaton automaton;

    /** Two first walks at once would do the same unifications twice. */
    final Once firstWalk = new Once();

    volatile int kilobytes = 1;

    Family(Automaton automaton) {
      this.automaton = automaton;
    }
  }

  final RuleSet rules;
  private final Feeding feeding;
  private final Cache<Node, Family> families =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Math.min(Runtime.getRuntime().maxMemory() / 4, 600 << 20) >> 10)
          .weigher((Node description, Family family) -> family.kilobytes)
          .build();

  /** Prepares the rules, and warns of those that cannot apply. */
  public Deriver(LoadedGrammar grammar, DeriveOptions options, Warnings warnings) {
    rules = new RuleSet(grammar, options, warnings);
    feeding = new Feeding(rules);
  }

  public LoadedGrammar grammar() {
    return rules.grammar;
  }

  public DeriveOptions options() {
    return rules.options;
  }

  /** Returns the rules that are not skipped. */
  public List<LexicalRule> rules() {
    return rules.rules;
  }

  public Feeding feeding() {
    return feeding;
  }

  /** Tells whether a rule unifies with a state, once that has its spelling. */
  public boolean accepts(LexicalRule rule, State state) {
    return rules.withApplier(applier -> applier.accepts(rule, state.reading()));
  }

  public boolean unifiesWithAny(Graph reading, List<Graph> others) {
    return rules.withApplier(applier -> applier.unifiesWithAny(reading, others));
  }

  /** Derives all that a guide and the options allow. An entry that fails gets a warning. */
  public Outputs derive(Entry entry, Walk.Guide guide, Warnings warnings) {
    Bounds bounds = Bounds.of(rules);
    Member member = member(entry);
    Search<Outputs> walk =
        (automaton, starts, applier) ->
            new Walk(entry, automaton, applier, bounds, guide, options().maxReadings())
                .from(starts);
    Family family = family(member);
    Outputs outputs = family.firstWalk.runAfterFirst(() -> in(family, member, walk));
    if (outputs.hasFailed()) {
      warnOfFailure(entry, warnings);
    }
    return outputs;
  }

  void warnOfFailure(Entry entry, Warnings warnings) {
    warnings.warn(
        entry.position(),
        entry.name()
            + " does not unify with its own type, and is left out: "
            + rules.instance(entry).clash());
  }

  /** An entry as its family's description, and the strings in its holes. */
  static final class Member {
    final Entry entry;
    final Node description;
    final String[] strings;

    /** Spares an entry that is looked up often the comparing of descriptions. */
    private volatile WeakReference<Family> family = new WeakReference<>(null);

    Member(Entry entry, Node description, String[] strings) {
      this.entry = entry;
      this.description = description;
      this.strings = strings;
    }
  }

  Member member(Entry entry) {
    Holes holes = new Holes(rules::isFixed);
    return new Member(
        entry, Nodes.map(entry.root(), holes::hide), holes.strings().toArray(new String[0]));
  }

  @FunctionalInterface
  interface Search<T> {
    T run(Automaton automaton, List<Form> starts, RuleApplier applier);
  }

  /** Searches the automaton that an entry shares with its family. */
  <T> T inFamily(Member member, Search<T> search) {
    return in(family(member), member, search);
  }

  private Family family(Member member) {
    Family family = member.family.get();
    if (family == null) {
      family =
          families
              .asMap()
              .computeIfAbsent(member.description, unseen -> new Family(new Automaton(rules)));
      member.family = new WeakReference<>(family);
    }
    return family;
  }

  private <T> T in(Family family, Member member, Search<T> search) {
    try {
      T result = in(family.automaton, member, search);
      int kilobytes = 1 + (int) (family.automaton.bytes() >> 10);
      if (kilobytes > family.kilobytes + family.kilobytes / 8) {
        family.kilobytes = kilobytes;
        families.put(member.description, family);
      }
      return result;
    } catch (OutOfMemoryError e) {
      // Each entry has a share of the heap, but several large ones may be under way at once.
      families.invalidateAll();
      throw outOfMemory(member.entry);
    }
  }

  public static LexiconException outOfMemory(Entry entry) {
    return Outputs.refusal(entry, "its outputs do not fit in memory", List.of(), Remedy.ADD_MEMORY);
  }

  <T> T in(Automaton automaton, Member member, Search<T> search) {
    return Undecidable.reportFor(
        member.entry,
        () ->
            rules.withApplier(applier -> search.run(automaton, automaton.start(member), applier)));
  }

  /**
   * Warns of bounds that have cut derivations short.
   *
   * @param expected the rules to warn of if they have applied to no entry
   */
  public void warn(Observations seen, Predicate<LexicalRule> expected, Warnings warnings) {
    seen.warnOfCuts(Bounds.of(rules), "entry", warnings);
    seen.warnOfUnused(rules.rules.stream().filter(expected).toList(), warnings);
  }
}
