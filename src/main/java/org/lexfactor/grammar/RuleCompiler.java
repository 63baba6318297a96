package org.lexfactor.grammar;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lexfactor.grammar.Family.Form;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Node;
import org.lexfactor.model.support.Nodes;
import org.lexfactor.model.support.Warnings;
import org.lexfactor.pack.Packer;
import org.lexfactor.unify.Graph;
import org.lexfactor.unify.Readings;
import org.lexfactor.unify.Restrictor;
import org.lexfactor.unify.Undecidable;

/**
 * Applies a grammar's lexical rules to its entries, and packs each entry's outputs. Entries that
 * differ only in their strings share both the derivation and the packing. Several threads may use
 * it, and what is cached changes no result.
 */
public final class RuleCompiler {
  /** The longest chain that can be asked for. */
  public static final int MAX_RULES = 1_000;

  static final int BYTES_PER_OUTPUT = 1_500;
  private static final int BYTES_PER_FEATURE = 100;

  /**
   * How to compile.
   *
   * @param maxRules the most rules in a chain, or -1
   * @param chains whether to list each derivation
   */
  public record Settings(
      int maxRules, long maxReadings, boolean chains, Packer packer, Restrictor restrictor) {}

  /**
   * What became of an entry.
   *
   * @param packed null if the entry does not unify with its own type
   * @param outputs the number of derivations, the entry itself among them
   * @param cutShort whether more rules would have applied
   */
  public record Result(@Nullable Entry packed, long outputs, boolean cutShort, String chains) {}

  /** What is known of the entries that have one description. */
  private final class Shared {
    final Family family = new Family(grammar);
    final Map<Graph, Graph> restricted = new HashMap<>();
    final Map<List<Form>, Node> packings = new HashMap<>();
    Readings.@Nullable Instance instance;
    volatile int kilobytes;
    long packingBytes;
  }

  private final Grammar grammar;
  private final Settings settings;
  private final Warnings warnings;
  private final long bytesPerEntry;
  private final Cache<Node, Shared> families;
  private final Queue<RuleApplier> idle = new ConcurrentLinkedQueue<>();

  public RuleCompiler(Grammar grammar, Settings settings, Warnings warnings) {
    this.grammar = grammar;
    this.settings = settings;
    this.warnings = warnings;
    long heap = Runtime.getRuntime().maxMemory();
    bytesPerEntry = heap / 3;
    families =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(Math.min(heap / 4, 400 << 20) >> 10)
            .weigher((Node description, Shared shared) -> shared.kilobytes)
            .build();
  }

  public Result compile(Entry entry) {
    Placeholders placeholders = new Placeholders(grammar);
    Node description = Nodes.map(entry.root(), placeholders::hide);
    Shared shared = families.asMap().computeIfAbsent(description, unseen -> new Shared());
    RuleApplier applier =
        Objects.requireNonNullElseGet(idle.poll(), () -> new RuleApplier(grammar));
    try {
      Supplier<Result> result;
      synchronized (shared) {
        result =
            Undecidable.reportFor(
                entry, () -> compile(entry, description, placeholders, shared, applier));
        int kilobytes = 1 + (int) ((shared.family.bytes() + shared.packingBytes) >> 10);
        if (kilobytes != shared.kilobytes) {
          shared.kilobytes = kilobytes;
          families.put(description, shared);
        }
      }
      idle.add(applier);
      return result.get();
    } catch (OutOfMemoryError e) {
      // Each entry has a share of the heap, but several large ones may be under way at once.
      families.invalidateAll();
      throw Derivations.refusal(
          entry, "its outputs do not fit in memory (JAVA_OPTS=-Xmx sets the heap)");
    }
  }

  /** Does the part that needs the lock, and returns the rest. */
  private Supplier<Result> compile(
      Entry entry,
      Node description,
      Placeholders placeholders,
      Shared shared,
      RuleApplier applier) {

    if (shared.instance == null) {
      shared.instance = instance(entry.withRoot(description));
    }
    if (shared.instance.readings().isEmpty()) {
      warnings.warn(
          entry.position(),
          entry.name()
              + " does not unify with its own type, and is left out: "
              + instance(entry).clash());
      return () -> new Result(null, 0, false, "");
    }
    Derivations derivations =
        new Derivations(entry, shared.family, applier, settings, bytesPerEntry);
    for (Graph reading : shared.instance.readings()) {
      derivations.walk(
          shared.family.form(new Graph(reading.shape(), placeholders.reveal(reading.atoms()))));
    }
    List<Form> forms =
        derivations.forms().stream()
            .map(form -> new Form(form.state(), placeholders.hide(form.atoms())))
            .toList();
    Node packed = shared.packings.computeIfAbsent(forms, unseen -> pack(forms, shared));
    return () ->
        new Result(
            entry.withRoot(Nodes.map(packed, placeholders::reveal)),
            derivations.count(),
            derivations.cutShort(),
            derivations.chains());
  }

  private Readings.Instance instance(Entry entry) {
    return new Readings(grammar.types(), settings.maxReadings, Warnings.IGNORE).ofInstance(entry);
  }

  private Node pack(List<Form> forms, Shared shared) {
    Set<Graph> readings = new LinkedHashSet<>();
    for (Form form : forms) {
      Graph whole = form.state().graph;
      Graph rest = shared.restricted.computeIfAbsent(whole, settings.restrictor::apply);
      readings.add(
          new Graph(
              rest.shape(),
              Lists.transform(rest.atoms(), atom -> form.atoms().get(whole.atoms().indexOf(atom)))
                  .stream()
                  .toList()));
    }
    Node packed = settings.packer.pack(List.copyOf(readings), grammar.types().signature());
    shared.packingBytes +=
        packed.size() * BYTES_PER_FEATURE + (long) forms.size() * BYTES_PER_OUTPUT / 8;
    return packed;
  }
}
