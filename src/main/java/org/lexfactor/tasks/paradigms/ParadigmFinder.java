package org.lexfactor.tasks.paradigms;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.format.paradigm.ChartedGrammar.Reason;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Continuation;
import org.lexfactor.morphology.census.ContinuationGraph;
import org.lexfactor.morphology.census.EntryChain;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.census.Tally;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.Core;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.LexiconCensus;
import org.lexfactor.tasks.forms.FormColumns;

/** Sorts a lexicon into inflection classes, and finds the paradigm of each. It lists no forms. */
public final class ParadigmFinder {
  /** More rules than this, in free order, have more choices than one slot of a chart can hold. */
  private static final int MOST_LOOPS = 6;

  /** The chains of an entry, and which of the rules that were set aside are new to its class. */
  private record Seen(Diagram chains, Map<LexicalRule, EntryChain> further) {}

  /** What is known of those entries of a family whose states have all been seen. */
  private record Surveyed(
      List<Deriver.Member> members,
      Map<String, Seen> entries,
      Set<Entry> failed,
      Set<Bounds.Kind> cuts,
      boolean showsGaps) {}

  private final GrammarJob job;
  private final FormColumns shown;
  private final Endings endings = new Endings();
  private final Supplier<Core> core;
  private final FurtherRules further;
  private final Map<String, Seen> seen = new HashMap<>();
  private final Set<Entry> failed = Sets.newIdentityHashSet();

  /** The entries of which only the core is surveyed. */
  private final Set<String> inTheCore = new HashSet<>();

  private Set<LexicalRule> setAside = Set.of();

  /** For each family the bounds that have cut its last survey short. */
  private final Map<Node, Set<Bounds.Kind>> cuts = new HashMap<>();

  private ParadigmFinder(GrammarJob job, FormColumns shown) {
    this.job = job;
    this.shown = shown;
    core = Suppliers.memoize(() -> Core.of(job));
    further = new FurtherRules(job.deriver());
  }

  /** Fills in what paradigms take unless they are told otherwise: words, and each rule once. */
  public static DeriveOptions withDefaults(DeriveOptions options) {
    DeriveOptions words = options.withWordsByDefault();
    return options.maxRepeats() == DeriveOptions.UNBOUNDED ? words.withMaxRepeats(1) : words;
  }

  /** Returns the classes in the order of their first entries. The job must have the defaults. */
  public static ChartedGrammar find(GrammarJob job, FormColumns shown) {
    return new ParadigmFinder(job, shown).find();
  }

  private ChartedGrammar find() {
    List<List<Deriver.Member>> families = job.families();
    LexiconCensus census = new LexiconCensus(job, Precision.CHAINS);
    boolean isBrief = hasManyLoops();
    survey(families, isBrief ? census.briefly() : census);
    ChartedGrammar found = chart();
    if (found.leftOut().containsValue(Reason.TOO_LARGE) && !core.get().isWhole()) {
      setAside = core.get().leftOutOf(job.deriver().ruleSet());
      inTheCore.addAll(found.leftOutFor(Reason.TOO_LARGE));
      // Hundreds of cells of punctuation in one class, and none in the next, would only confuse.
      inTheCore.addAll(entries(found, this::hasLoopingPunctuation));
      seen.keySet().removeAll(inTheCore);
      survey(only(inTheCore, families), census.without(setAside));
      found = chart();
      Set<String> promising = isBrief ? entries(found, ParadigmFinder::hasFewLoops) : Set.of();
      found = promising.isEmpty() ? found : tryInFull(only(promising, families), census);
    }
    warn(found);
    return found;
  }

  /** Charts some families in full after all. What is too large for that keeps its core. */
  private ChartedGrammar tryInFull(List<List<Deriver.Member>> families, LexiconCensus census) {
    Map<String, Seen> ofCore = Map.copyOf(seen);
    survey(families, census);
    seen.putAll(
        Maps.filterKeys(ofCore, Set.copyOf(chart().leftOutFor(Reason.TOO_LARGE))::contains));
    return chart();
  }

  private static Set<String> entries(ChartedGrammar found, Predicate<Charted> classes) {
    return found.classes().stream()
        .filter(classes)
        .flatMap(one -> one.paradigm().entries().stream())
        .collect(Collectors.toSet());
  }

  private static boolean hasFewLoops(Charted one) {
    int loops = one.setAside().rules().size();
    return loops > 0 && loops <= MOST_LOOPS && one.setAside().punctuation().isEmpty();
  }

  /** The rules alone usually tell that there are few, which spares the search for the core. */
  private boolean hasManyLoops() {
    RuleSet rules = job.deriver().ruleSet();
    return rules.all().stream()
                .filter(rule -> rules.feeding().later(rule).get(rule.number()))
                .count()
            > MOST_LOOPS
        && core.get().reasons().size() > MOST_LOOPS;
  }

  private boolean hasLoopingPunctuation(Charted one) {
    RuleSet rules = job.deriver().ruleSet();
    return one.paradigm().slots().stream()
        .flatMap(slot -> slot.rules().stream())
        .filter(core.get().loops()::containsKey)
        .anyMatch(rule -> rules.isPunctuation(rules.named(rule).orElseThrow()));
  }

  private static List<List<Deriver.Member>> only(
      Set<String> entries, List<List<Deriver.Member>> families) {
    return families.stream()
        .map(family -> family.stream().filter(one -> entries.contains(one.entry().name())).toList())
        .filter(family -> !family.isEmpty())
        .toList();
  }

  private void survey(List<List<Deriver.Member>> families, LexiconCensus census) {
    // A string that is shown must be kept whole, which only some families will need.
    List<List<Deriver.Member>> withGaps = new ArrayList<>();
    census.take(
        families,
        this::read,
        family -> {
          if (family.showsGaps) {
            withGaps.add(family.members);
          } else {
            keep(family);
          }
        });
    census.with(Precision.WHOLE_STRINGS).take(withGaps, this::read, this::keep);
  }

  private void keep(Surveyed family) {
    seen.putAll(family.entries);
    family.entries.values().forEach(one -> further.add(one.chains, one.further));
    failed.addAll(family.failed);
    cuts.put(family.members.get(0).description(), family.cuts);
  }

  private Surveyed read(Family family, Census census) {
    ContinuationGraph graph = census.graph();
    Chains reader = new Chains(family, graph, shown, endings);
    Tally tally = new Tally(graph);
    Map<List<Continuation>, Seen> byStarts = new HashMap<>();
    Function<List<Continuation>, Seen> see =
        starts -> {
          Diagram chains = reader.from(starts);
          return new Seen(chains, further.find(chains, starts, family, graph));
        };
    Map<String, Seen> found = new LinkedHashMap<>();
    Set<Entry> failing = Sets.newIdentityHashSet();
    try {
      graph
          .starts()
          .forEach(
              (member, starts) -> {
                if (starts.isEmpty()) {
                  failing.add(member.entry());
                } else if (census.isFinished() || tally.isWhole(member)) {
                  found.put(member.entry().name(), byStarts.computeIfAbsent(starts, see));
                }
              });
    } catch (Diagram.TooLarge tooLarge) {
      found.clear();
    }
    return new Surveyed(family.members(), found, failing, graph.cuts(), reader.showsGaps());
  }

  private ChartedGrammar chart() {
    Map<Diagram, List<Entry>> classes = new LinkedHashMap<>();
    for (Entry entry : job.entries()) {
      Seen own = seen.get(entry.name());
      if (own != null && !own.chains.isEmpty()) {
        classes.computeIfAbsent(own.chains, first -> new ArrayList<>()).add(entry);
      }
    }
    List<Charted> charts =
        job
            .map(
                "factoring",
                List.copyOf(classes.entrySet()),
                1,
                one -> paradigm(one.getKey(), one.getValue(), further.of(one.getKey(), setAside)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    Map<String, Reason> leftOut = new LinkedHashMap<>();
    job.entries().forEach(entry -> leftOut.put(entry.name(), reasonIfLeftOut(entry)));
    charts.forEach(one -> one.paradigm().entries().forEach(leftOut::remove));
    return new ChartedGrammar(charts, leftOut);
  }

  private Reason reasonIfLeftOut(Entry entry) {
    Seen own = seen.get(entry.name());
    if (own == null || !own.chains.isEmpty()) {
      return failed.contains(entry) ? Reason.FAILED : Reason.TOO_LARGE;
    }
    return inTheCore.contains(entry.name()) ? Reason.NONE_IN_THE_CORE : Reason.NO_FORM;
  }

  private Optional<Charted> paradigm(Diagram own, List<Entry> entries, Charted.SetAside aside) {
    try {
      return Optional.of(
          Family.apart(
              job.deriver(),
              List.of(job.deriver().member(example(entries))),
              family ->
                  new ParadigmBuilder(family, own, shown.paths(), endings).build(entries, aside)));
    } catch (Diagram.TooLarge tooLarge) {
      return Optional.empty();
    }
  }

  /** Returns the first entry without irregular forms, or else the first of all. */
  private Entry example(List<Entry> entries) {
    List<Inflection> inflections =
        job.deriver().ruleSet().all().stream()
            .map(LexicalRule::inflection)
            .filter(Objects::nonNull)
            .toList();
    Predicate<String> isRegular =
        stem ->
            Splitter.on(' ')
                .splitToStream(stem)
                .allMatch(word -> inflections.stream().allMatch(one -> one.rowsOf(word).isEmpty()));
    return entries.stream()
        .filter(entry -> job.deriver().stems(entry).stream().allMatch(isRegular))
        .findFirst()
        .orElse(entries.get(0));
  }

  private void warn(ChartedGrammar found) {
    Warnings warnings = job.workers();
    Set<Bounds.Kind> allCuts = EnumSet.noneOf(Bounds.Kind.class);
    cuts.values().forEach(allCuts::addAll);
    Bounds.of(job.deriver().ruleSet()).warnOf(allCuts, warnings);
    job.entries().stream()
        .filter(failed::contains)
        .forEach(entry -> job.deriver().warnOfFailure(entry, warnings));
    new Omissions(job, found).warn(!allCuts.isEmpty());
    if (!found.classes().isEmpty()) {
      shown.warn(warnings);
    }
  }
}
