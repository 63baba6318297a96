package org.lexfactor.morphology.derive;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.lexfactor.grammar.FailedInstances;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleApplier;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.threads.DeepStack;
import org.lexfactor.support.threads.Once;

/**
 * Applies a grammar's lexical rules to entries. Entries that differ only in their strings share an
 * automaton. Several threads may use it, and what is cached changes no result.
 */
public final class Deriver {
  /** An automaton, and its size when the cache last weighed it. */
  private static final class Shared {
    final Automaton automaton;

    /** Two first walks at once would do the same unifications twice. */
    final Once firstWalk = new Once();

    volatile int kilobytes = 1;

    Shared(Automaton automaton) {
      this.automaton = automaton;
    }
  }

  private final RuleSet rules;
  private final Chain noRules = Chain.tree();
  private final Cache<Node, Shared> families =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Math.min(Runtime.getRuntime().maxMemory() / 4, 600 << 20) >> 10)
          .weigher((Node description, Shared family) -> family.kilobytes)
          .build();

  /** Prepares the rules, and warns of those that cannot apply. */
  public Deriver(LoadedGrammar grammar, DeriveOptions options, Warnings warnings) {
    rules = new RuleSet(grammar, options, warnings);
  }

  /** Prepares the same grammar's rules under other options, without warning of them again. */
  public Deriver with(DeriveOptions other) {
    return DeepStack.call(() -> new Deriver(grammar(), other, Warnings.IGNORE));
  }

  public LoadedGrammar grammar() {
    return rules.grammar();
  }

  public DeriveOptions options() {
    return rules.options();
  }

  public RuleSet ruleSet() {
    return rules;
  }

  /** Derives all that a guide and the options allow. An entry that fails gets a warning. */
  public Outputs derive(Entry entry, Walk.Guide guide, Warnings warnings) {
    return derive(member(entry), guide, warnings);
  }

  public Outputs derive(Member member, Walk.Guide guide, Warnings warnings) {
    Shared family = family(member);
    Outputs outputs =
        family.firstWalk.runAfterFirst(
            () -> walk(member, Bounds.of(rules), guide, options().maxReadings()));
    if (outputs.hasFailed()) {
      warnOfFailure(member.entry, warnings);
    }
    return outputs;
  }

  /** Walks from an entry, and refuses it past some number of forms. */
  public Outputs walk(Member member, Bounds bounds, Walk.Guide guide, long maxForms) {
    return inFamily(
        member,
        (automaton, starts, applier) ->
            new Walk(member.entry, automaton, applier, bounds, guide, maxForms).from(starts));
  }

  /** Returns all forms at the end of a chain, whatever the bounds and descriptions say. */
  public List<Form> follow(Member member, List<LexicalRule> chain) {
    return inFamily(
        member,
        (automaton, starts, applier) ->
            automaton.follow(starts, chain, Integer.MAX_VALUE, applier));
  }

  /** Returns how an entry is spelled before any rule; in several ways if it has a disjunction. */
  public List<String> stems(Entry entry) {
    List<String> written = grammar().orthPath().asWritten(entry.root());
    return written != null
        ? List.of(String.join(" ", written))
        : follow(member(entry), List.of()).stream().map(Form::spelling).distinct().toList();
  }

  /** Returns the forms at the end of a chain that the bounds and the user's descriptions allow. */
  public List<Form> wantedAfter(Member member, List<LexicalRule> chain) {
    if (!Bounds.of(rules).allow(chain)) {
      return List.of();
    }
    return inFamily(
        member,
        (automaton, starts, applier) ->
            automaton.follow(starts, chain, Integer.MAX_VALUE, applier).stream()
                .filter(form -> automaton.isWanted(form, applier))
                .map(Form::plain)
                .distinct()
                .toList());
  }

  /** Tells whether the syntax takes a form. */
  public boolean isWord(Form form) {
    State state = form.state;
    Boolean known = state.isWord;
    if (known == null) {
      known = DeepStack.call(() -> rules.withApplier(applier -> applier.isWord(state.reading())));
      state.isWord = known;
    }
    return known;
  }

  /** Returns the same rules as a chain whose text is spelled only once. */
  public Chain shared(Chain applied) {
    Chain chain = noRules;
    for (LexicalRule rule : applied.toList()) {
      chain = chain.then(rule);
    }
    return chain;
  }

  public void warnOfFailure(Entry entry, Warnings warnings) {
    FailedInstances.warnOfEntry(entry, rules.instance(entry).clash(), warnings);
  }

  /**
   * An entry, taken apart into its family's description with holes, and its own strings for those.
   */
  public static final class Member {
    private final Entry entry;
    private final Node description;
    final String[] strings;

    /** Spares an entry that is looked up often the comparing of descriptions. */
    private volatile WeakReference<Shared> family = new WeakReference<>(null);

    Member(Entry entry, Node description, String[] strings) {
      this.entry = entry;
      this.description = description;
      this.strings = strings;
    }

    public Entry entry() {
      return entry;
    }

    public List<String> strings() {
      return List.of(strings);
    }

    /** Returns the same entry with other strings in its holes. */
    public Member withStrings(List<String> others) {
      Member other = new Member(entry, description, others.toArray(String[]::new));
      other.family = family;
      return other;
    }

    /** Returns what the members of one family share. */
    public Node description() {
      return description;
    }
  }

  public Member member(Entry entry) {
    Holes holes = new Holes(rules::isFixed);
    Node description = DeepStack.call(() -> Nodes.map(entry.root(), holes::hide));
    return new Member(entry, description, holes.strings().toArray(new String[0]));
  }

  @FunctionalInterface
  public interface Search<T> {
    T run(Automaton automaton, List<Form> starts, RuleApplier applier);
  }

  private Shared family(Member member) {
    Shared family = member.family.get();
    if (family == null) {
      family =
          families
              .asMap()
              .computeIfAbsent(member.description, unseen -> new Shared(newAutomaton(Set.of())));
      member.family = new WeakReference<>(family);
    }
    return family;
  }

  /** Searches the automaton that an entry shares with its family. */
  public <T> T inFamily(Member member, Search<T> search) {
    Shared family = family(member);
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

  /** Searches an automaton that nothing else has grown, so that the work that it takes is fixed. */
  public <T> T inFreshAutomaton(Member member, Search<T> search) {
    return in(newAutomaton(Set.of()), member, search);
  }

  /** Returns an automaton for one family, in whose outputs some features are hidden. */
  public Automaton newAutomaton(Set<Integer> hidden) {
    return new Automaton(rules, noRules, hidden);
  }

  private <T> T in(Automaton automaton, Member member, Search<T> search) {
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
    seen.warnOfUnused(rules.all().stream().filter(expected).toList(), warnings);
  }
}
