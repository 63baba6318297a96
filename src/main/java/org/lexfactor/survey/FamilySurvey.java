package org.lexfactor.survey;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.derive.Automaton;
import org.lexfactor.derive.Bounds;
import org.lexfactor.derive.Deriver;
import org.lexfactor.derive.Form;
import org.lexfactor.derive.Usage;
import org.lexfactor.derive.Vertex;
import org.lexfactor.derive.VertexPaths;
import org.lexfactor.derive.Vertices;
import org.lexfactor.model.Entry;
import org.lexfactor.rules.LexicalRule;
import org.lexfactor.rules.RuleApplier;
import org.lexfactor.rules.RuleSet;
import org.lexfactor.spelling.Cause;

/**
 * Gathers evidence from the entries of one family, within some amount of work. It goes breadth
 * first, but a rule's first output jumps the queue, and a rule that might repeat is tried again at
 * once. So every rule gets its turn, however many outputs another has.
 */
final class FamilySurvey {
  /** A chain that has a rule this often shows a loop. */
  private static final int LOOP = 3;

  /** How often, in one family, a rule's chain is repeated on trial. */
  private static final int TRIALS = 3;

  /** Work counts steps. A new state costs unifications, each in proportion to its nodes. */
  private static final int NODES_PER_STEP = 4;

  /** What a family's states and one entry's vertices may take, so that two fit a heap of 2 GB. */
  private static final long MAX_BYTES = 600L << 20;

  private static final int BYTES_PER_VERTEX = 700;

  /** An entry's loops are followed to their bound only while it has no more vertices than this. */
  private static final int MAX_LOOPING_VERTICES = 2_000;

  /** What a survey has found, and the work that it took. */
  record Result(Evidence evidence, long work) {}

  private record Visit(Vertex vertex, Sighting sighting) {}

  private final Automaton automaton;
  private final RuleApplier applier;
  private final Bounds bounds;
  private final Evidence evidence;
  private final int[] trials;
  private final BitSet expanded = new BitSet();
  private long work;
  private int states;

  private FamilySurvey(RuleSet rules, Automaton automaton, RuleApplier applier, long work) {
    this.automaton = automaton;
    this.applier = applier;
    this.work = work;
    bounds = Bounds.of(rules).countingUses();
    evidence = new Evidence(rules.all().size());
    trials = new int[rules.all().size()];
  }

  static Result run(Deriver deriver, List<Deriver.Member> family, long work) {
    return deriver.inFreshAutomaton(
        family.get(0),
        (automaton, starts, applier) -> {
          FamilySurvey survey = new FamilySurvey(deriver.ruleSet(), automaton, applier, work);
          family.forEach(survey::add);
          return new Result(survey.evidence, work - survey.work);
        });
  }

  private void add(Deriver.Member member) {
    if (!evidence.isUnfinished) {
      new OfEntry(member.entry()).run(automaton.start(member));
    }
  }

  private void expand(Form form, Predicate<LexicalRule> wanted, Automaton.Listener listener) {
    automaton.expand(form, wanted, applier, listener);
    int more = automaton.states() - states;
    states += more;
    work -= 1 + (long) more * form.state().graph().shape().nodes() / NODES_PER_STEP;
  }

  private final class OfEntry {
    private final Entry entry;
    private final Vertices vertices = new Vertices();
    private final Map<Form, Sighting> firstSightings = new HashMap<>();
    private final Deque<Visit> open = new ArrayDeque<>();

    /** The steps to a vertex that another chain came to first. */
    private final List<Vertex.Edge> joins = new ArrayList<>();

    OfEntry(Entry entry) {
      this.entry = entry;
    }

    void run(List<Form> starts) {
      if (starts.isEmpty()) {
        evidence.failed.add(entry);
      }
      List<Vertex> roots =
          starts.stream().map(form -> reach(Sighting.start(form), Usage.NONE, true)).toList();
      while (!open.isEmpty()) {
        if (work < 0 || automaton.bytes() + (long) BYTES_PER_VERTEX * vertices.size() > MAX_BYTES) {
          evidence.isUnfinished = true;
          break;
        }
        Visit visit = open.remove();
        expand(
            visit.vertex.form(),
            rule -> true,
            (rule, output, cause) -> step(visit, rule, output, cause));
      }
      joins.forEach(this::noteFeeding);
      VertexPaths.count(
          roots,
          (rule, count) ->
              evidence.outputs[rule.number()] =
                  LongMath.saturatedAdd(evidence.outputs[rule.number()], count));
    }

    /** A vertex is expanded once, under the last rule of its first chain. The others feed too. */
    private void noteFeeding(Vertex.Edge join) {
      for (Vertex.Edge next : join.target().edges()) {
        if (next.target().leadsToWanted()) {
          evidence.feeds[join.rule().number()].set(next.rule().number());
        }
      }
    }

    private Vertex reach(Sighting sighting, Usage usage, boolean allowed) {
      Vertex vertex = new Vertex(sighting.form(), usage);
      Vertex known = vertices.add(vertex);
      if (known != null) {
        if (sighting.rule() != null) {
          joins.add(new Vertex.Edge(sighting.rule(), known));
        }
        return known;
      }
      vertex.mark(allowed && automaton.isWanted(vertex.form(), applier), allowed);
      if (sighting.rule() == null) {
        firstSightings.putIfAbsent(sighting.form(), sighting);
      }
      if (sighting.rule() != null && !expanded.get(sighting.rule().number())) {
        expanded.set(sighting.rule().number());
        open.addFirst(new Visit(vertex, sighting));
      } else {
        open.addLast(new Visit(vertex, sighting));
      }
      return vertex;
    }

    private void step(Visit from, LexicalRule rule, Form output, @Nullable Cause cause) {
      work -= 1 + from.sighting.depth() / 4;
      Usage usage = from.vertex.usage();
      boolean allowed = bounds.allowsAffixes(usage, rule);
      if (isCut(usage, rule, from.vertex.form(), output)) {
        evidence.isCut |= allowed;
        return;
      }
      Sighting sighting = from.sighting.then(rule, output);
      if (allowed) {
        note(sighting, rule, cause);
      } else {
        notePastBound(sighting, rule, cause);
      }
      int uses = usage.uses(rule);
      Usage after = bounds.after(usage, rule, from.vertex.form(), output);
      if (uses + 1 >= LOOP) {
        keepShorter(evidence.loops, rule, sighting);
        // A loop is followed only where a bound will end it.
        if (!bounds.endRepeatsOf(rule) || !allowed || vertices.size() > MAX_LOOPING_VERTICES) {
          evidence.isCut |= allowed;
          return;
        }
      } else if (!evidence.loops.containsKey(rule)
          && (uses > 0 || trials[rule.number()] < TRIALS)) {
        trials[rule.number()]++;
        tryToRepeat(sighting, rule, after);
      }
      from.vertex.link(rule, reach(sighting, after, allowed));
    }

    /** The configuration's bound on affixes stops no survey, since it would hide loops. */
    private boolean isCut(Usage usage, LexicalRule rule, Form input, Form output) {
      Bounds.Kind bound = bounds.forbids(usage, rule, input, output);
      return bound != null && bound != Bounds.Kind.AFFIXES;
    }

    private void notePastBound(Sighting sighting, LexicalRule rule, @Nullable Cause cause) {
      keepShorter(evidence.rulesPastBound, rule, sighting);
      if (cause != null) {
        keepShorter(evidence.causesPastBound, cause, sighting);
      }
    }

    private void note(Sighting sighting, LexicalRule rule, @Nullable Cause cause) {
      evidence.applied.set(rule.number());
      if (cause != null) {
        evidence.usedCauses.add(cause);
      }
      Sighting input = requireNonNull(sighting.parent());
      (input.rule() == null ? evidence.takeEntries : evidence.feeds[input.rule().number()])
          .set(rule.number());
      if (sighting.form().hasOpenSpelling() && !input.form().hasOpenSpelling()) {
        keepShorter(evidence.lostSpellings, rule, sighting);
      }
      Sighting first = firstSightings.putIfAbsent(sighting.form().plain(), sighting);
      // Chains that were twins already stay twins, which is no news.
      if (first != null
          && !(rule.equals(first.rule())
              && input.form().plain().equals(requireNonNull(first.parent()).form().plain()))) {
        noteTwins(first, sighting);
      }
    }

    private void noteTwins(Sighting first, Sighting second) {
      List<LexicalRule> differing = Duplicates.differingRules(first.chain(), second.chain());
      work -= first.depth();
      if (!differing.isEmpty()) {
        evidence.duplicates.merge(
            differing,
            new Evidence.Twins(first.example(entry), second.example(entry)),
            Evidence::shorter);
      }
    }

    private <K> void keepShorter(Map<K, Evidence.Example> examples, K key, Sighting sighting) {
      Evidence.Example old = examples.get(key);
      if (old == null || sighting.depth() < old.chain().size()) {
        examples.put(key, sighting.example(entry));
      }
    }

    /** Applies again what has come since the rule's last use, or the rule alone after its first. */
    private void tryToRepeat(Sighting sighting, LexicalRule rule, Usage usage) {
      List<LexicalRule> chain = sighting.chain();
      List<LexicalRule> again =
          usage.uses(rule) == 1
              ? List.of(rule, rule)
              : chain.subList(
                  chain.subList(0, chain.size() - 1).lastIndexOf(rule) + 1, chain.size());
      Sighting reached = sighting;
      Usage used = usage;
      for (LexicalRule next : again) {
        List<Form> outputs = new ArrayList<>(1);
        expand(reached.form(), next::equals, (same, output, cause) -> outputs.add(output));
        if (outputs.isEmpty() || isCut(used, next, reached.form(), outputs.get(0))) {
          return;
        }
        used = bounds.after(used, next, reached.form(), outputs.get(0));
        reached = reached.then(next, outputs.get(0));
      }
      keepShorter(evidence.loops, rule, reached);
    }
  }
}
