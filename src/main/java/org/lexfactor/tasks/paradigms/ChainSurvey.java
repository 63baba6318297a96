package org.lexfactor.tasks.paradigms;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.cases.diagram.Diagram;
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
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.LexiconCensus;
import org.lexfactor.tasks.forms.FormColumns;

/** Finds the chains of each entry, and keeps what the last survey of it has seen. */
final class ChainSurvey {
  /**
   * The chains of an entry.
   *
   * @param further those of the rules that were set aside which it is the first of its class to
   *     take
   */
  record Seen(Diagram chains, Map<LexicalRule, EntryChain> further) {}

  /** What is known of those entries of a family whose states have all been seen. */
  private record Surveyed(
      List<Deriver.Member> members,
      Map<String, Seen> entries,
      Set<Entry> failed,
      Set<Bounds.Kind> cuts,
      boolean showsGaps) {}

  private final List<List<Deriver.Member>> all;
  private final FormColumns shown;
  private final Endings endings;
  private final FurtherRules further;
  private final Map<String, Seen> seen = new HashMap<>();
  private final Set<Entry> failed = Sets.newIdentityHashSet();

  /** For each family the bounds that have cut its last survey short. */
  private final Map<Node, Set<Bounds.Kind>> cuts = new HashMap<>();

  ChainSurvey(GrammarJob job, FormColumns shown, Endings endings, FurtherRules further) {
    all = job.families();
    this.shown = shown;
    this.endings = endings;
    this.further = further;
  }

  /** Returns the entries whose chains are known, by name. */
  Map<String, Seen> seen() {
    return Map.copyOf(seen);
  }

  /** Goes back to what an earlier survey has seen of some entries. */
  void restore(Map<String, Seen> earlier, Predicate<String> entries) {
    seen.putAll(Maps.filterKeys(earlier, entries::test));
  }

  boolean hasFailed(Entry entry) {
    return failed.contains(entry);
  }

  Set<Bounds.Kind> cuts() {
    Set<Bounds.Kind> found = EnumSet.noneOf(Bounds.Kind.class);
    cuts.values().forEach(found::addAll);
    return found;
  }

  /** Surveys some entries anew. What it cannot see of one to the end is then unknown. */
  void take(Predicate<String> entries, LexiconCensus census) {
    seen.keySet().removeIf(entries);
    List<List<Deriver.Member>> families =
        all.stream()
            .map(family -> family.stream().filter(one -> entries.test(one.entry().name())).toList())
            .filter(family -> !family.isEmpty())
            .toList();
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
}
