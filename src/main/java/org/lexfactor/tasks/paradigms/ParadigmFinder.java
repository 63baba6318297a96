package org.lexfactor.tasks.paradigms;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.format.paradigm.ChartedGrammar;
import org.lexfactor.format.paradigm.ChartedGrammar.Reason;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.Core;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.LexiconCensus;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.paradigms.ChainSurvey.Seen;

/** Sorts a lexicon into inflection classes, and finds the paradigm of each. It lists no forms. */
public final class ParadigmFinder {
  /** More rules than this, in free order, have more choices than one slot of a chart can hold. */
  private static final int MOST_LOOPS = 6;

  private final GrammarJob job;
  private final RuleSet rules;
  private final FormColumns shown;
  private final Endings endings = new Endings();
  private final Supplier<Core> core;
  private final FurtherRules further;
  private final ChainSurvey survey;
  private final LexiconCensus census;

  private ParadigmFinder(GrammarJob job, FormColumns shown) {
    this.job = job;
    this.shown = shown;
    rules = job.deriver().ruleSet();
    core = Suppliers.memoize(() -> Core.of(job));
    further = new FurtherRules(job.deriver(), core);
    survey = new ChainSurvey(job, shown, endings, further);
    census = new LexiconCensus(job, Precision.CHAINS);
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
    boolean isBrief = hasManyLoops();
    survey.take(entry -> true, isBrief ? census.briefly() : census);
    ChartedGrammar found = chart();
    if (found.leftOut().containsValue(Reason.TOO_LARGE) && !core.get().isWhole()) {
      found = fallBack(found);
      found = isBrief ? tryInFull(found) : found;
    }
    warn(found);
    return found;
  }

  /** The rules alone usually tell that there are few, which spares the search for the core. */
  private boolean hasManyLoops() {
    long mayLoop = rules.all().stream().filter(rules.feeding()::mayRecur).count();
    return mayLoop > MOST_LOOPS && core.get().reasons().size() > MOST_LOOPS;
  }

  private ChartedGrammar fallBack(ChartedGrammar inFull) {
    // Hundreds of cells of punctuation in one class, and none in the next, would only confuse.
    Set<String> punctuated =
        entries(
            inFull,
            one ->
                one.paradigm().slots().stream()
                    .anyMatch(slot -> hasLoopingPunctuation(slot.rules())));
    Set<String> tooLarge = Set.copyOf(inFull.leftOutFor(Reason.TOO_LARGE));
    return replace(
        Sets.union(tooLarge, punctuated), census.without(core.get().leftOutOf(rules)), punctuated);
  }

  /** Gives all the usual work to those classes that have turned out to take few of the loops. */
  private ChartedGrammar tryInFull(ChartedGrammar ofCore) {
    Set<String> charted = entries(ofCore, one -> hasFewLoops(one.setAside().rules()));
    Set<String> formless = Maps.filterValues(survey.seen(), this::mayHaveFormsOutside).keySet();
    ChartedGrammar found = ofCore;
    // Each kind has a budget of its own, so that hopeless entries of one cost the other nothing.
    for (Set<String> entries : List.of(charted, Set.copyOf(formless))) {
      found = entries.isEmpty() ? found : replace(entries, census, entries);
    }
    return found;
  }

  private boolean mayHaveFormsOutside(Seen seen) {
    return seen.chains().isEmpty()
        && hasFewLoops(seen.further().keySet().stream().map(LexicalRule::name).toList());
  }

  /** Surveys some entries anew. Those that may go back do so, if they would have no chart. */
  private ChartedGrammar replace(Set<String> entries, LexiconCensus anew, Set<String> mayGoBack) {
    Map<String, Seen> earlier = survey.seen();
    survey.take(entries::contains, anew);
    ChartedGrammar found = chart();
    Set<String> back = Sets.intersection(mayGoBack, found.leftOut().keySet());
    survey.restore(earlier, back::contains);
    return back.isEmpty() ? found : chart();
  }

  private static Set<String> entries(ChartedGrammar found, Predicate<Charted> classes) {
    return found.classes().stream()
        .filter(classes)
        .flatMap(one -> one.paradigm().entries().stream())
        .collect(Collectors.toSet());
  }

  private boolean hasFewLoops(List<String> setAside) {
    return !setAside.isEmpty() && setAside.size() <= MOST_LOOPS && !hasLoopingPunctuation(setAside);
  }

  private boolean hasLoopingPunctuation(List<String> names) {
    return names.stream()
        .filter(core.get().loops()::containsKey)
        .anyMatch(name -> rules.named(name).orElseThrow().isPunctuation());
  }

  private ChartedGrammar chart() {
    Map<String, Seen> seen = survey.seen();
    Map<Diagram, List<Entry>> classes = new LinkedHashMap<>();
    for (Entry entry : job.entries()) {
      Seen own = seen.get(entry.name());
      if (own != null && !own.chains().isEmpty()) {
        classes.computeIfAbsent(own.chains(), first -> new ArrayList<>()).add(entry);
      }
    }
    List<Charted> charts =
        job
            .map(
                "factoring",
                List.copyOf(classes.entrySet()),
                1,
                one -> paradigm(one.getKey(), one.getValue(), further.of(one.getKey())))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    Map<String, Reason> leftOut = new LinkedHashMap<>();
    job.entries()
        .forEach(
            entry -> leftOut.put(entry.name(), reasonIfLeftOut(entry, seen.get(entry.name()))));
    charts.forEach(one -> one.paradigm().entries().forEach(leftOut::remove));
    return new ChartedGrammar(charts, leftOut);
  }

  private Reason reasonIfLeftOut(Entry entry, @Nullable Seen seen) {
    if (seen == null || !seen.chains().isEmpty()) {
      return survey.hasFailed(entry) ? Reason.FAILED : Reason.TOO_LARGE;
    }
    return seen.further().isEmpty() ? Reason.NO_FORM : Reason.NONE_IN_THE_CORE;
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
        rules.all().stream().map(LexicalRule::inflection).filter(Objects::nonNull).toList();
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
    Bounds.of(rules).warnOf(survey.cuts(), warnings);
    job.entries().stream()
        .filter(survey::hasFailed)
        .forEach(entry -> job.deriver().warnOfFailure(entry, warnings));
    new Omissions(job, found).warn(!survey.cuts().isEmpty());
    if (!found.classes().isEmpty()) {
      shown.warn(warnings);
    }
  }
}
