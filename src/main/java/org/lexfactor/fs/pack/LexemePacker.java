package org.lexfactor.fs.pack;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.List;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.threads.Once;

/**
 * Packs lexemes, and those that differ only in their strings just once. Several threads may use it.
 */
public final class LexemePacker {
  /** The most arcs in the readings that are remembered. Their packings are smaller. */
  private static final long MOST_ARCS = 2 << 20;

  private final Packer packer;
  private final Signature signature;
  private final PlanCache plans = new PlanCache();
  private final Cache<List<Graph>, Once.Value<Node>> packings =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MOST_ARCS)
          .weigher(
              (List<Graph> readings, Once.Value<Node> packed) ->
                  Ints.saturatedCast(
                      readings.stream().mapToLong(reading -> 1 + reading.shape().arcs()).sum()))
          .build();

  public LexemePacker(Packer packer, Signature signature) {
    this.packer = packer;
    this.signature = signature;
  }

  /** Packs distinct readings, of which there is at least one. */
  Template pack(Entry entry, Collection<Graph> readings) {
    Holes holes = new Holes(string -> false);
    List<Graph> pattern =
        readings.stream()
            .map(reading -> new Graph(reading.shape(), holes.hide(reading.atoms())))
            .toList();
    Node packed =
        pattern.size() == 1
            ? packer.pack(pattern, signature)
            : packings
                .asMap()
                .computeIfAbsent(pattern, first -> new Once.Value<>())
                .get(() -> packer.pack(pattern, signature, plans));
    return new Template(entry.withRoot(packed), holes.strings());
  }
}
