package org.lexfactor.tasks.paradigms;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lexfactor.cases.diagram.Diagram;
import org.lexfactor.format.paradigm.Charted;
import org.lexfactor.grammar.spelling.Inflection;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.census.Census;
import org.lexfactor.morphology.census.Family;
import org.lexfactor.morphology.census.Precision;
import org.lexfactor.morphology.census.Tally;
import org.lexfactor.morphology.derive.Bounds;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.rules.DeriveOptions;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.LexiconCensus;
import org.lexfactor.tasks.forms.FormColumns;

/** Sorts a lexicon into inflection classes, and finds the paradigm of each. It lists no forms. */
public final class ParadigmFinder {
  private static final int MOST_NAMED = 5;

  /** The cells of those entries of a family whose states have all been seen. */
  private record Surveyed(
      List<Deriver.Member> members,
      Map<String, Diagram> chains,
      Set<Entry> failed,
      Set<Bounds.Kind> cuts,
      boolean showsGaps) {}

  private final GrammarJob job;
  private final FormColumns shown;
  private final Endings endings = new Endings();
  private final Map<String, Diagram> chains = new HashMap<>();
  private final Set<Entry> failed = Sets.newIdentityHashSet();
  private final Set<Bounds.Kind> cuts = EnumSet.noneOf(Bounds.Kind.class);

  private ParadigmFinder(GrammarJob job, FormColumns shown) {
    this.job = job;
    this.shown = shown;
  }

  /** Fills in what paradigms take unless they are told otherwise: words, and each rule once. */
  public static DeriveOptions withDefaults(DeriveOptions options) {
    DeriveOptions words = options.withWordsByDefault();
    return options.maxRepeats() == DeriveOptions.UNBOUNDED ? words.withMaxRepeats(1) : words;
  }

  /** Returns the classes in the order of their first entries. The job must have the defaults. */
  public static List<Charted> find(GrammarJob job, FormColumns shown) {
    ParadigmFinder finder = new ParadigmFinder(job, shown);
    // A string that is shown must be kept whole, which only some families will need.
    finder.survey(finder.survey(job.families(), Precision.CHAINS), Precision.WHOLE_STRINGS);
    List<Charted> paradigms = finder.paradigms();
    finder.warn(paradigms);
    return paradigms;
  }

  /** Notes the chains of some families, and returns those whose values would have gaps. */
  private List<List<Deriver.Member>> survey(
      List<List<Deriver.Member>> families, Precision precision) {
    List<List<Deriver.Member>> withGaps = new ArrayList<>();
    for (Surveyed family : LexiconCensus.take(job, families, precision, this::read)) {
      if (family.showsGaps) {
        withGaps.add(family.members);
      } else {
        chains.putAll(family.chains);
        failed.addAll(family.failed);
        cuts.addAll(family.cuts);
      }
    }
    return withGaps;
  }

  private Surveyed read(Family family, Census census) {
    Chains reader = new Chains(family, census.graph(), shown, endings);
    Tally tally = new Tally(census.graph());
    Map<String, Diagram> found = new HashMap<>();
    Set<Entry> failing = Sets.newIdentityHashSet();
    try {
      census
          .graph()
          .starts()
          .forEach(
              (member, starts) -> {
                if (starts.isEmpty()) {
                  failing.add(member.entry());
                } else if (census.isFinished() || tally.isWhole(member)) {
                  found.put(member.entry().name(), reader.from(starts));
                }
              });
    } catch (Diagram.TooLarge tooLarge) {
      found.clear();
    }
    return new Surveyed(
        family.members(), found, failing, census.graph().cuts(), reader.showsGaps());
  }

  private List<Charted> paradigms() {
    Map<Diagram, List<Entry>> classes = new LinkedHashMap<>();
    for (Entry entry : job.entries()) {
      Diagram own = chains.getOrDefault(entry.name(), Diagram.EMPTY);
      if (!own.isEmpty()) {
        classes.computeIfAbsent(own, first -> new ArrayList<>()).add(entry);
      }
    }
    return job
        .map(
            "factoring",
            List.copyOf(classes.entrySet()),
            1,
            one -> paradigm(one.getKey(), one.getValue()))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Charted> paradigm(Diagram own, List<Entry> entries) {
    try {
      return Optional.of(
          Family.apart(
              job.deriver(),
              List.of(job.deriver().member(example(entries))),
              family -> new ParadigmBuilder(family, own, shown.paths(), endings).build(entries)));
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

  private void warn(List<Charted> paradigms) {
    Warnings warnings = job.workers();
    Bounds.of(job.deriver().ruleSet()).warnOf(cuts, warnings);
    Set<String> charted =
        paradigms.stream()
            .flatMap(one -> one.paradigm().entries().stream())
            .collect(Collectors.toSet());
    List<String> wordless = new ArrayList<>();
    List<String> tooLarge = new ArrayList<>();
    for (Entry entry : job.entries()) {
      if (failed.contains(entry)) {
        job.deriver().warnOfFailure(entry, warnings);
      } else if (!charted.contains(entry.name())) {
        (Diagram.EMPTY.equals(chains.get(entry.name())) ? wordless : tooLarge).add(entry.name());
      }
    }
    if (!wordless.isEmpty()) {
      boolean isNarrowed =
          !job.deriver().options().where().isEmpty() || !job.deriver().options().stated().isEmpty();
      warnings.warn(
          Position.NONE,
          (cuts.isEmpty() ? "" : "within the bounds, ")
              + (isNarrowed ? "no form fits the description in " : "there is no word of ")
              + named(wordless),
          isNarrowed ? new Remedy[0] : new Remedy[] {Remedy.REPORT_RULES});
    }
    if (!tooLarge.isEmpty()) {
      warnings.warn(
          Position.NONE,
          "there are too many states or choices to see them all, so no paradigm is shown for "
              + named(tooLarge),
          job.entries().size() > 1
              ? new Remedy[] {Remedy.SELECT_ENTRIES, Remedy.BOUND_CHAINS, Remedy.SKIP_RULES}
              : new Remedy[] {Remedy.BOUND_CHAINS, Remedy.SKIP_RULES});
    }
    if (!paradigms.isEmpty()) {
      shown.warn(warnings);
    }
  }

  private static String named(List<String> entries) {
    return Quantity.of(entries.size(), "entry") + ": " + Quantity.some(entries, MOST_NAMED);
  }
}
