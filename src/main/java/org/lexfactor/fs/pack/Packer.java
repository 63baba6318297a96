package org.lexfactor.fs.pack;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.cases.table.Table;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.modularize.Modularizer;
import org.lexfactor.nodes.GroupNames;
import org.lexfactor.nodes.Numbering;

/** Turns a set of readings into one feature structure. */
public enum Packer {
  /** The paper's compaction and modularization. */
  FLAT(0),
  /** Also divides each prime group's cases into parts, and packs each part again. */
  NESTED(60_000_000),
  /** Nests with less looking ahead, for the thousands of entries of a whole grammar. */
  NESTED_QUICKLY(2_000_000);

  private final long budget;

  Packer(long budget) {
    this.budget = budget;
  }

  /** Packs distinct readings, of which there is at least one. */
  public Node pack(List<Graph> readings, Signature signature) {
    return pack(readings, signature, null);
  }

  /** Packs with a cache, which no other packer may share. */
  public Node pack(List<Graph> readings, Signature signature, @Nullable PlanCache plans) {
    if (readings.size() == 1) {
      return readings.get(0).toNode(signature);
    }
    PathTable paths = new PathTable(readings);
    Table table = paths.table();
    SizeEstimator sizes = new SizeEstimator(paths, table);
    Planner planner = new Planner(paths, table, sizes);
    Supplier<Plan> planning = () -> this == FLAT ? planner.flat() : planner.nested(budget);
    Node packed =
        Compactor.write(
            plans == null ? planning.get() : plans.plan(paths, table, planning),
            paths,
            table,
            sizes,
            signature);
    if (this != FLAT) {
      // Parts that were packed apart may have come out alike, which leaves more to split.
      packed = Modularizer.modularize(Entry.of("", packed)).root();
    }
    GroupNames names = new GroupNames();
    return Numbering.tidy(packed, group -> names.numbered("d"));
  }
}
