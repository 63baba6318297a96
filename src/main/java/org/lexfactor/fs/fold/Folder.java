package org.lexfactor.fs.fold;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.graph.Shape;
import org.lexfactor.fs.readings.Readings;
import org.lexfactor.fs.types.Hierarchy;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.fs.unify.Clash;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Folding;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Disjunction;
import org.lexfactor.model.Term.Type;
import org.lexfactor.modularize.Combinations;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.nodes.PlainNodes;
import org.lexfactor.support.diagnostics.Undecidable;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * Turns an instance with disjunctions into few without. In {@code [ CASE %d( nom, acc, nom, acc ),
 * NUM %d( sg, sg, pl, pl ) ]}, the paper's split finds two groups, and each has only one
 * disjunction, of types. So the whole is {@code [ CASE nom+acc, NUM number ]}.
 *
 * <p>Each reading goes into one result at most, so no sentence gains an analysis. Several threads
 * may use this.
 */
public final class Folder {
  /**
   * What an instance comes to.
   *
   * @param roots none if it has no reading; they may name {@linkplain NewTypes new types}
   * @param clash the first reason why a choice gave no reading
   * @param spare how many fewer roots there would be with new types, where none may be made
   */
  public record Result(List<Node> roots, @Nullable Clash clash, int spare) {}

  /** Up to here all readings are listed, which folds best, since it sees the cases that fail. */
  private static final BigInteger FEW_COMBINATIONS = BigInteger.valueOf(256);

  private final TypeConstraints types;
  private final Hierarchy hierarchy;
  private final CoveringTypes covers;
  private final long maxReadings;

  /** Takes a test for the named types that may be put below a new one. */
  public Folder(TypeConstraints types, IntPredicate takesSupertypes, long maxReadings) {
    this.types = types;
    this.hierarchy = types.hierarchy();
    this.covers = new CoveringTypes(types, takesSupertypes);
    this.maxReadings = maxReadings;
  }

  public Result fold(Entry instance, Folding folding) {
    return Undecidable.reportFor(instance, () -> new Run(instance).fold(folding));
  }

  /** The folding of one instance. */
  private final class Run {
    private final Entry instance;
    private final Readings readings = new Readings(types, maxReadings, Warnings.IGNORE);

    Run(Entry instance) {
      this.instance = instance;
    }

    Result fold(Folding folding) {
      boolean isLarge = Combinations.count(instance.root()).compareTo(FEW_COMBINATIONS) > 0;
      Node root =
          PlainNodes.withAllGroupsNamed(
              isLarge && folding != Folding.NONE ? withGroupsFolded(folding) : instance.root());
      Map<Graph, PlainReading> distinct = new LinkedHashMap<>();
      Clash clash =
          readings.forEachOfInstance(
              instance.withRoot(root),
              (reading, cases) ->
                  distinct.computeIfAbsent(
                      reading, first -> new PlainReading(reading, PlainNodes.chosen(root, cases))));
      List<PlainReading> all = List.copyOf(distinct.values());
      if (folding == Folding.NONE) {
        return new Result(written(all), clash, 0);
      }
      List<PlainReading> known = fewest(all, Folding.KNOWN_TYPES);
      // A new type must earn its place, so a tie goes to the earlier.
      List<PlainReading> best =
          known.size() < 2
              ? known
              : Collections.min(
                  List.of(known, fewest(known, Folding.NEW_TYPES), fewest(all, Folding.NEW_TYPES)),
                  Comparator.comparingInt(List::size));
      return folding == Folding.NEW_TYPES
          ? new Result(written(best), clash, 0)
          : new Result(written(known), clash, known.size() - best.size());
    }

    private static List<Node> written(List<PlainReading> all) {
      return all.stream().map(PlainReading::written).toList();
    }

    /** Folds each independent group that is one disjunction of types, without listing readings. */
    private Node withGroupsFolded(Folding folding) {
      Node modular = PlainNodes.withAllGroupsNamed(Modularizer.modularize(instance).root());
      Map<String, Long> sizes =
          Nodes.all(Disjunction.class, modular).stream()
              .collect(
                  Collectors.groupingBy(one -> requireNonNull(one.group()), Collectors.counting()));
      return Nodes.map(
          modular,
          term ->
              term instanceof Disjunction one && Objects.equals(sizes.get(one.group()), 1L)
                  ? folded(one, folding)
                  : term);
    }

    private Disjunction folded(Disjunction disjunction, Folding folding) {
      List<List<Term>> disjuncts = Lists.transform(disjunction.disjuncts(), Node::terms);
      if (!disjuncts.stream().flatMap(List::stream).allMatch(Type.class::isInstance)) {
        return disjunction;
      }
      List<Integer> sorts = disjuncts.stream().map(hierarchy::sort).distinct().toList();
      if (sorts.contains(Signature.CLASH)) {
        return disjunction;
      }
      return new Disjunction(
          disjunction.group(),
          covers.parts(sorts, folding).stream()
              .map(part -> new Node(hierarchy.terms(part.cover())))
              .toList());
    }

    /** What one round has joined may join further, or subsume what is left. */
    private List<PlainReading> fewest(List<PlainReading> all, Folding folding) {
      List<PlainReading> left = all;
      for (int before = Integer.MAX_VALUE; left.size() > 1 && left.size() < before; ) {
        before = left.size();
        left = joined(Subsumption.mostGeneral(left, covers, hierarchy), folding);
      }
      return left;
    }

    private List<PlainReading> joined(List<PlainReading> all, Folding folding) {
      Map<Object, List<PlainReading>> alike =
          all.stream().collect(Collectors.groupingBy(one -> withoutUniformTypes(one.graph())));
      IdentityHashMap<PlainReading, PlainReading> byFirst = new IdentityHashMap<>();
      for (List<PlainReading> table : alike.values()) {
        for (TypeTable.Joined line : new TypeTable(table, covers, folding).joined()) {
          byFirst.put(line.first(), line.sorts().isEmpty() ? line.first() : reading(line));
        }
      }
      return all.stream().map(byFirst::get).filter(Objects::nonNull).toList();
    }

    /** Returns a key that is equal for readings which differ only where types could join them. */
    private Object withoutUniformTypes(Graph graph) {
      Shape shape = graph.shape();
      IntStream labels =
          IntStream.range(0, shape.nodes())
              .map(shape::label)
              .map(label -> label >= 0 && covers.isUniform(label) ? Signature.CLASH : label);
      return List.of(
          shape.withoutLabels(),
          graph.atoms(),
          covers.predicatesOf(shape),
          ImmutableIntArray.copyOf(labels));
    }

    private PlainReading reading(TypeTable.Joined line) {
      Node written = line.first().writtenWith(line.sorts(), hierarchy);
      return new PlainReading(
          readings.ofInstance(instance.withRoot(written)).readings().get(0), written);
    }
  }
}
