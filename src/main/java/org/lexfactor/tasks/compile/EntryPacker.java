package org.lexfactor.tasks.compile;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.pack.PlanCache;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.types.Signature;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.Term;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.nodes.Holes;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.threads.Once;

/**
 * Packs the forms of an entry into one structure with holes for its strings. Entries whose forms
 * differ only in their strings are packed once. Several threads may use it.
 */
final class EntryPacker {
  private static final int BYTES_PER_FEATURE = 100;

  /** Packing this many forms takes hundreds of megabytes, so only one thread does it at a time. */
  private static final int HUGE = 100_000;

  /** Forms without their strings: each state's number, and then the holes that it fills. */
  private static final class Pattern {
    final long[] numbers;
    final int hash;

    Pattern(long[] numbers) {
      this.numbers = numbers;
      this.hash = Arrays.hashCode(numbers);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pattern that && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** The packing of a pattern, once the first entry that has it is done. */
  private static final class Packed {
    final Pattern pattern;
    final Once first = new Once();
    volatile @Nullable Node root;

    Packed(Pattern pattern) {
      this.pattern = pattern;
    }
  }

  private final Packer packer;
  private final PlanCache plans = new PlanCache();
  private final Restrictor restrictor;
  private final Signature signature;
  private final Cache<State, Graph> restricted = CacheBuilder.newBuilder().weakKeys().build();
  private final Cache<Pattern, Packed> packings =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Math.min(Runtime.getRuntime().maxMemory() / 8, 300 << 20) >> 10)
          .weigher(EntryPacker::kilobytes)
          .build();

  EntryPacker(Packer packer, Restrictor restrictor, Signature signature) {
    this.packer = packer;
    this.restrictor = restrictor;
    this.signature = signature;
  }

  private static int kilobytes(Pattern pattern, Packed packed) {
    Node root = packed.root;
    long features = root == null ? 0 : root.size();
    return 1
        + (int) ((Long.BYTES * (long) pattern.numbers.length + BYTES_PER_FEATURE * features) >> 10);
  }

  /** The packed forms of an entry, and what finds their structure again while it is cached. */
  record Packing(Template template, Object key) {}

  /** Returns the structure of an earlier packing, if it is still cached. */
  Optional<Node> recall(Object key) {
    return Optional.ofNullable(packings.getIfPresent(key)).map(packed -> packed.root);
  }

  /** Packs at least one form. */
  Packing pack(Entry entry, List<Form> forms) {
    Holes holes = new Holes(string -> false);
    int length = forms.size();
    for (Form form : forms) {
      length += form.holes();
    }
    long[] numbers = new long[length];
    int next = 0;
    for (Form form : forms) {
      numbers[next++] = form.state().id();
      for (int hole = 0; hole < form.holes(); hole++) {
        numbers[next++] = holes.numberOf(form.string(hole));
      }
    }
    Pattern pattern = new Pattern(numbers);
    Packed packed = packings.asMap().computeIfAbsent(pattern, Packed::new);
    try {
      Node root =
          packed.first.runAfterFirst(
              () -> {
                Node known = packed.root;
                if (known == null) {
                  known = forms.size() < HUGE ? pack(forms, holes) : packAlone(forms, holes);
                  packed.root = known;
                  // The cache weighs a value only when it is put.
                  packings.put(packed.pattern, packed);
                }
                return known;
              });
      return new Packing(new Template(entry.withRoot(root), holes.strings()), packed.pattern);
    } catch (OutOfMemoryError e) {
      throw Deriver.outOfMemory(entry);
    }
  }

  private synchronized Node packAlone(List<Form> forms, Holes holes) {
    return pack(forms, holes);
  }

  private Node pack(List<Form> forms, Holes holes) {
    Set<Graph> readings = new LinkedHashSet<>();
    for (Form form : forms) {
      Graph rest = restrict(form.state());
      List<Term> atoms = new ArrayList<>(rest.atoms().size());
      for (Term atom : rest.atoms()) {
        int hole = Holes.number(atom);
        atoms.add(hole < 0 ? atom : Holes.hole(holes.numberOf(form.string(hole))));
      }
      readings.add(new Graph(rest.shape(), atoms));
    }
    return packer.pack(List.copyOf(readings), signature, plans);
  }

  private Graph restrict(State state) {
    if (restrictor.keepsAll()) {
      return state.reading();
    }
    Graph rest = restricted.getIfPresent(state);
    if (rest == null) {
      rest = restrictor.apply(state.reading());
      restricted.put(state, rest);
    }
    return rest;
  }
}
