package org.lexfactor.tasks.compile;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.morphology.census.EntrySchema;
import org.lexfactor.morphology.derive.Deriver;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.Observations;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.nodes.StemmedStrings;
import org.lexfactor.nodes.Template;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.threads.Once;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.GrammarPass;

/**
 * Derives and packs entries, once for all that share a continuation. Several threads may use it,
 * and what is cached changes no result.
 */
final class EntryCompiler {
  private static final int BYTES_PER_STRING = 2;
  private static final int BYTES_PER_CONTEXT = 1_000;

  /**
   * What holds for all entries of one continuation.
   *
   * @param packing finds their structure in the packer; null if they have no output
   * @param frames their strings, with gaps
   */
  private record Shared(
      long outputs,
      Observations seen,
      @Nullable Object packing,
      List<String> frames,
      Set<String> shifts) {}

  /** The first entry of a continuation leaves nothing here if each must be derived for itself. */
  private static final class Slot {
    final Once first = new Once();
    volatile @Nullable Shared shared;
    volatile boolean isUnshared;
  }

  private final GrammarJob job;
  private final EntryPacker packer;
  private final Interner<StemmedStrings.Block> blocks = Interners.newWeakInterner();
  private final Cache<Object, Slot> continuations =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
          .weigher((Object key, Slot slot) -> bytes(slot.shared))
          .build();

  EntryCompiler(GrammarJob job, EntryPacker packer) {
    this.job = job;
    this.packer = packer;
  }

  private static int bytes(@Nullable Shared shared) {
    return BYTES_PER_CONTEXT + (shared == null ? 0 : BYTES_PER_STRING * shared.frames.size());
  }

  /** Returns an entry's packed outputs; nothing if it has none. */
  GrammarPass.Result<Optional<Template>> compile(Entry entry) {
    Deriver.Member member = job.deriver().member(entry);
    return EntrySchema.of(job.deriver(), member)
        .flatMap(this::share)
        .orElseGet(
            () -> GrammarPass.Result.of(job.derive(member), outputs -> pack(entry, outputs)));
  }

  /** Packs the outputs of one entry alone. */
  Optional<Template> pack(Entry entry, Outputs outputs) {
    withoutSpelling(outputs)
        .ifPresent(
            form ->
                job.workers()
                    .about(Topic.SPELLINGS)
                    .warn(
                        entry.position(),
                        entry.name()
                            + " has an output whose reading rules its spelling out, so "
                            + form.spelling()
                            + " is not in it"));
    return outputs.forms().isEmpty()
        ? Optional.empty()
        : Optional.of(packer.pack(entry, outputs.forms()).template());
  }

  private static Optional<Form> withoutSpelling(Outputs outputs) {
    return Iterables.tryFind(outputs.forms(), form -> form.state().rulesOutSpelling()).toJavaUtil();
  }

  private Optional<GrammarPass.Result<Optional<Template>>> share(EntrySchema schema) {
    Slot slot = continuations.asMap().computeIfAbsent(schema.key(), unseen -> new Slot());
    Optional<Node> root =
        slot.first.runAfterFirst(() -> recall(slot).or(() -> derive(schema, slot)));
    Shared shared = slot.shared;
    if (shared == null || schema.mayOverlap(shared.shifts)) {
      return Optional.empty();
    }
    Entry entry = schema.member().entry();
    return Optional.of(
        new GrammarPass.Result<>(
            new GrammarPass.Totals(shared.outputs, 0),
            shared.seen,
            root.map(node -> new Template(entry.withRoot(node), schema.fill(shared.frames)))));
  }

  private Optional<Node> recall(Slot slot) {
    return Optional.ofNullable(slot.shared).map(Shared::packing).flatMap(packer::recall);
  }

  private Optional<Node> derive(EntrySchema schema, Slot slot) {
    Shared known = slot.shared;
    if (slot.isUnshared || (known != null && known.packing == null)) {
      return Optional.empty();
    }
    EntrySchema.Watch watch = new EntrySchema.Watch();
    Outputs outputs;
    try {
      outputs = job.deriver().derive(schema.member(), watch, job.workers());
    } catch (LexiconException tooLarge) {
      // The entry itself may still fit, since its walk keeps out of loops that are in vain.
      slot.isUnshared = true;
      return Optional.empty();
    }
    if (watch.hasComparedStrings() || withoutSpelling(outputs).isPresent()) {
      slot.isUnshared = true;
      return Optional.empty();
    }
    if (outputs.forms().isEmpty()) {
      slot.shared = new Shared(0, outputs.observations(), null, List.of(), Set.of());
      return Optional.empty();
    }

    EntryPacker.Packing packing = packer.pack(schema.member().entry(), outputs.forms());
    List<String> frames = schema.frames(packing.template().strings());
    slot.shared =
        new Shared(
            outputs.count(),
            outputs.observations(),
            packing.key(),
            known == null ? new StemmedStrings(frames, blocks) : known.frames,
            EntrySchema.shifts(frames));
    // The cache weighs a value only when it is put.
    continuations.put(schema.key(), slot);
    return Optional.of(packing.template().entry().root());
  }
}
