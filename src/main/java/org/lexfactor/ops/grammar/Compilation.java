package org.lexfactor.ops.grammar;

import com.google.common.collect.Lists;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.compile.EntryPacker;
import org.lexfactor.derive.Form;
import org.lexfactor.derive.Outputs;
import org.lexfactor.forms.FormColumns;
import org.lexfactor.io.TableTarget;
import org.lexfactor.io.Target;
import org.lexfactor.model.Entry;
import org.lexfactor.nodes.Template;
import org.lexfactor.pack.Packer;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.pass.GrammarPass;
import org.lexfactor.readings.Restriction;
import org.lexfactor.readings.Restrictor;
import org.lexfactor.unify.TypeConstraints;

/** Packs the outputs of each of a grammar's entries under its name. */
public final class Compilation {
  /** The entries that were written and their outputs, and the entries that failed. */
  public record Summary(long entries, long outputs, long failed) {}

  private final GrammarJob job;
  private final Restrictor restrictor;
  private final EntryPacker packer;
  private long written;

  /** If flat, it keeps to the paper's form, with no groups inside cases. */
  public Compilation(GrammarJob job, boolean flat, Restriction restriction) {
    this.job = job;
    TypeConstraints types = job.grammar().types();
    restrictor = new Restrictor(types, restriction);
    packer =
        new EntryPacker(flat ? Packer.FLAT : Packer.NESTED_QUICKLY, restrictor, types.signature());
  }

  /** Passes each entry on as it is finished, and lists its chains if there is somewhere to. */
  public Summary run(Target target, @Nullable TableTarget chains) {
    GrammarPass.Totals totals =
        job.pass((entry, outputs) -> prepare(entry, outputs, target, chains), this::warn)
            .forEach("compiling", Runnable::run);
    return new Summary(written, totals.outputs(), totals.failed());
  }

  /** Returns the entries, each compiled when it is asked for. */
  public Stream<Entry> lazily() {
    return job.pass((entry, outputs) -> pack(entry, outputs).map(Template::filled), this::warn)
        .lazily()
        .flatMap(Optional::stream);
  }

  private Optional<Template> pack(Entry entry, Outputs outputs) {
    for (Form form : outputs.forms()) {
      if (form.state().rulesOutSpelling()) {
        job.workers()
            .warn(
                entry.position(),
                entry.name()
                    + " has an output whose reading rules its spelling out, so "
                    + form.spelling()
                    + " is not in it");
        break;
      }
    }
    return outputs.forms().isEmpty()
        ? Optional.empty()
        : Optional.of(packer.pack(entry, outputs.forms()));
  }

  private Runnable prepare(
      Entry entry, Outputs outputs, Target target, @Nullable TableTarget chains) {
    Runnable list =
        chains == null
            ? () -> {}
            : chains.prepare(
                Lists.transform(outputs.derivations(job.maxReadings()), FormColumns::bare));
    Optional<Runnable> write = pack(entry, outputs).map(packed -> target.prepare(packed, entry));
    return () -> {
      write.ifPresent(Runnable::run);
      written += write.isPresent() ? 1 : 0;
      list.run();
    };
  }

  private void warn() {
    restrictor.warnOfUnusedPaths(job.workers());
  }
}
