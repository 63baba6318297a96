package org.lexfactor.fs.packed;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Clashes;
import org.lexfactor.fs.unify.Context;
import org.lexfactor.fs.unify.Context.Open;
import org.lexfactor.fs.unify.Context.Pending;
import org.lexfactor.fs.unify.Store;
import org.lexfactor.fs.unify.Typing;
import org.lexfactor.fs.unify.Unifier;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Remedy;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Numbering;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Undecidable;

/**
 * Solves contexted constraints without listing readings, and writes what is left with no case that
 * fails.
 *
 * <p>Each group is first tried alone. Unification is monotonic, so groups that change different
 * parts of the structure are independent, and their results stand. Groups that interact are joined:
 * one is decided, and the others are solved again inside each of its cases.
 */
public final class Solver {
  /** Ends the part of a group's name that is shown to the user. */
  static final char NAME_END = '\0';

  /**
   * The cases that may hold for each reading that the limit allows. A tree of choices has up to two
   * for each of its leaves, and a join solves each twice: alone, and then with the others.
   */
  private static final int CASES_PER_READING = 4;

  /**
   * How many failing cases cost as much as one that holds. A failure is only undone, while a case
   * that holds is written out and kept, and the budget is there to bound memory as well as time.
   */
  private static final int FAILURES_PER_CASE = 16;

  /** Something to decide: a group, or the species of a node. */
  private record Choice(@Nullable Open group, int node) {}

  /** A choice, and the one case that it can have; else -1. */
  private record Tried(Choice choice, int onlyCase, int degree) {}

  /** Choices that were solved together, and their result. */
  private record Block(List<Tried> members, Delta delta) {}

  private final Unifier unifier;
  private final Store store;
  private final Context context;
  private final DeltaWriter writer;
  private final @Nullable Hierarchy resolving;
  private final Clashes clashes = new Clashes();
  private final long limit;
  private long budget;
  private int groups;

  /** With a hierarchy to resolve in, every node must also get a type without subtypes. */
  public Solver(Typing typing, @Nullable Hierarchy resolving, long limit) {
    this.unifier = new Unifier(typing);
    this.store = unifier.store;
    this.context = new Context(unifier);
    this.writer = new DeltaWriter(unifier);
    this.resolving = resolving;
    this.limit = limit;
  }

  public Clashes clashes() {
    return clashes;
  }

  /** Returns the modularized conjunction of an entry and more, or null if it has no reading. */
  public @Nullable Entry solve(Entry entry, List<Node> more) {
    // Even under a small limit, each case that is written in the entry must get its try.
    budget =
        FAILURES_PER_CASE
            * CASES_PER_READING
            * (Math.min(limit, Integer.MAX_VALUE) + entry.root().size());
    Store.Mark start = store.mark();
    int root = store.addNode(Signature.TOP);
    unifier.wordRoot = root;
    List<Pending> open = new ArrayList<>();
    for (Node description : Lists.asList(entry.root(), more.toArray(new Node[0]))) {
      if (!context.add(root, description, open)) {
        clashes.note(unifier);
        return null;
      }
    }
    Delta inner = solve(choices(start, open, List.of()));
    if (inner == null) {
      return null;
    }
    GroupNames names = new GroupNames();
    Node solved =
        Numbering.tidy(
            writer.root(start, inner),
            provisional -> {
              String name = provisional.substring(0, provisional.indexOf(NAME_END));
              return !name.isEmpty() && names.reserve(name) ? name : names.numbered(stem(name));
            });
    return Modularizer.modularize(entry.withRoot(solved));
  }

  private static String stem(String name) {
    return name.isEmpty() ? "d" : name + "_";
  }

  /** Returns what is to decide in a new context, from its own disjunctions and outer choices. */
  private List<Choice> choices(Store.Mark start, List<Pending> open, List<Choice> outer) {
    List<Pending> disjunctions = new ArrayList<>(open);
    Set<Integer> nodes = new LinkedHashSet<>();
    for (Choice choice : outer) {
      if (choice.group != null) {
        disjunctions.addAll(choice.group.disjunctions());
      } else {
        nodes.add(store.find(choice.node));
      }
    }
    List<Choice> choices = new ArrayList<>();
    Context.groups(disjunctions).forEach(group -> choices.add(new Choice(group, -1)));
    if (resolving != null) {
      IntStream.range(start.nodes(), store.nodes())
          .filter(node -> store.find(node) == node)
          .forEach(nodes::add);
      nodes.stream()
          .filter(node -> !isResolved(node))
          .forEach(node -> choices.add(new Choice(null, node)));
    }
    return choices;
  }

  private boolean isResolved(int node) {
    int label = store.labels[node];
    return label < 0 || (species(node).length == 1 && species(node)[0] == label);
  }

  /**
   * Tells whether another choice may yet make a node a string, which none of its species would
   * allow. A string needs no species, so that node is decided last.
   */
  private boolean mustWait(Choice choice) {
    Signature signature = unifier.signature();
    return choice.group == null
        && signature.holdsStrings(store.labels[choice.node])
        && Arrays.stream(species(choice.node)).noneMatch(signature::holdsStrings);
  }

  private int[] species(int node) {
    return requireNonNull(resolving).species(store.labels[node]);
  }

  private @Nullable Delta solve(List<Choice> choices) {
    List<Block> blocks = new ArrayList<>();
    for (Choice choice : choices) {
      Map<Integer, Delta> cases = cases(choice, List.of());
      if (cases.isEmpty()) {
        return null;
      }
      int onlyCase = cases.size() == 1 && !mustWait(choice) ? cases.keySet().iterator().next() : -1;
      blocks.add(new Block(List.of(new Tried(choice, onlyCase, 0)), disjoin(choice, cases)));
    }
    while (blocks.size() > 1) {
      Interactions interactions = new Interactions(Lists.transform(blocks, Block::delta));
      if (!interactions.any()) {
        break;
      }
      blocks = join(blocks, interactions);
      if (blocks == null) {
        return null;
      }
    }
    Delta all = blocks.isEmpty() ? new Delta() : blocks.get(0).delta;
    blocks.stream().skip(1).forEach(block -> all.add(block.delta));
    return all;
  }

  private @Nullable List<Block> join(List<Block> blocks, Interactions interactions) {
    List<Block> joined = new ArrayList<>();
    for (List<Integer> linked : interactions.blocks(Ints.asList(Table.range(blocks.size())))) {
      List<Tried> members = new ArrayList<>();
      for (int index : linked) {
        for (Tried member : blocks.get(index).members) {
          members.add(
              new Tried(
                  member.choice, member.onlyCase, member.degree + interactions.degree(index)));
        }
      }
      Delta delta = linked.size() == 1 ? blocks.get(linked.get(0)).delta : solveTogether(members);
      if (delta == null) {
        return null;
      }
      joined.add(new Block(members, delta));
    }
    return joined;
  }

  private @Nullable Delta solveTogether(List<Tried> members) {
    List<Tried> forced = members.stream().filter(member -> member.onlyCase >= 0).toList();
    if (!forced.isEmpty()) {
      List<Choice> rest =
          members.stream().filter(member -> member.onlyCase < 0).map(Tried::choice).toList();
      return branch(
          open -> forced.stream().allMatch(member -> take(member.choice, member.onlyCase, open)),
          rest);
    }
    // Deciding a hub, or the middle of a chain, lets the rest fall apart soonest. The degree is
    // doubled so that being a group, which the user wrote and can name, only breaks ties.
    ToIntFunction<Tried> rank =
        member ->
            mustWait(member.choice)
                ? -1
                : 2 * member.degree + (member.choice.group == null ? 0 : 1);
    int best = members.stream().mapToInt(rank).max().orElseThrow();
    int[] hubs =
        IntStream.range(0, members.size())
            .filter(i -> rank.applyAsInt(members.get(i)) == best)
            .toArray();
    List<Choice> rest = new ArrayList<>(Lists.transform(members, Tried::choice));
    Choice pivot = rest.remove(hubs[(hubs.length - 1) / 2]);
    Map<Integer, Delta> cases = cases(pivot, rest);
    return cases.isEmpty() ? null : disjoin(pivot, cases);
  }

  /** Returns the cases that hold, with the other choices solved inside each. */
  private Map<Integer, Delta> cases(Choice choice, List<Choice> others) {
    Map<Integer, Delta> cases = new LinkedHashMap<>();
    int chosen = choice.group == null ? -1 : context.chosenCase(choice.group);
    int[] options =
        choice.group == null
            ? species(choice.node)
            : chosen < 0 ? Table.range(choice.group.cases()) : new int[] {chosen};
    for (int option : options) {
      Delta delta = branch(open -> take(choice, option, open), others);
      if (delta != null) {
        cases.put(option, delta);
      }
    }
    return cases;
  }

  private boolean take(Choice choice, int option, List<Pending> open) {
    return choice.group == null
        ? unifier.restrict(choice.node, option)
        : context.choose(choice.group, option, open);
  }

  private @Nullable Delta branch(Predicate<List<Pending>> decision, List<Choice> others) {
    Context.Mark mark = context.mark();
    List<Pending> open = new ArrayList<>();
    Delta delta = null;
    if (decision.test(open)) {
      Delta inner = solve(choices(mark.store(), open, others));
      if (inner != null) {
        delta = writer.since(mark.store(), inner);
        delta.names.addAll(Lists.transform(context.tagsBoundSince(mark), tag -> "#" + tag));
        delta.names.addAll(Lists.transform(context.groupsChosenSince(mark), group -> "%" + group));
      }
    } else {
      clashes.note(unifier);
    }
    writer.forget(mark.store());
    context.undo(mark);
    budget -= delta == null ? 1 : FAILURES_PER_CASE;
    if (budget < 0) {
      throw new Undecidable(
          "its choices interact in more ways than the limit of " + Quantity.of(limit) + " allows",
          Remedy.RAISE_MAX_READINGS);
    }
    return delta;
  }

  private Delta disjoin(Choice choice, Map<Integer, Delta> cases) {
    String name = choice.group == null || choice.group.name() == null ? "" : choice.group.name();
    return writer.disjoin(name + NAME_END + ++groups, List.copyOf(cases.values()));
  }
}
