package org.lexfactor.tasks.compile;

import com.google.common.collect.Lists;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.pack.Packer;
import org.lexfactor.fs.readings.Restriction;
import org.lexfactor.fs.readings.Restrictor;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.model.Entry;
import org.lexfactor.morphology.census.SizeEstimate.Measure;
import org.lexfactor.morphology.derive.Outputs;
import org.lexfactor.nodes.Template;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.GrammarPass;
import org.lexfactor.tasks.SizeCheck;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.io.TableTarget;
import org.lexfactor.tasks.io.Target;

/** Packs the outputs of each of a grammar's entries under its name. */
public final class Compilation {
  /** The entries that were written and their outputs, and the entries that failed. */
  public record Summary(long entries, long outputs, long failed) {}

  private final GrammarJob job;
  private final Restrictor restrictor;
  private final EntryCompiler compiler;
  private long written;

  /** If flat, it keeps to the paper's form, with no groups inside cases. */
  public Compilation(GrammarJob job, boolean flat, Restriction restriction) {
    this.job = job;
    TypeConstraints types = job.grammar().types();
    restrictor = new Restrictor(types, restriction);
    compiler =
        new EntryCompiler(
            job,
            new EntryPacker(
                flat ? Packer.FLAT : Packer.NESTED_QUICKLY, restrictor, types.signature()));
  }

  /** Passes each entry on as it is finished, and lists its chains if there is somewhere to. */
  public Summary run(Target target, @Nullable TableTarget chains) {
    new SizeCheck(job, chains == null ? Measure.FORMS : Measure.DERIVATIONS).run();
    GrammarPass<Runnable> pass =
        chains == null
            ? pass(entry -> compiler.compile(entry).map(packed -> prepare(entry, packed, target)))
            : job.pass((entry, outputs) -> prepare(entry, outputs, target, chains), this::warn);
    GrammarPass.Totals totals = pass.forEach("compiling", Runnable::run);
    return new Summary(written, totals.outputs(), totals.failed());
  }

  /** Returns the entries, each compiled when it is asked for. */
  public Stream<Entry> lazily() {
    return pass(entry -> compiler.compile(entry).map(packed -> packed.map(Template::filled)))
        .checkingSizes(Measure.FORMS)
        .lazily()
        .flatMap(Optional::stream);
  }

  private <T> GrammarPass<T> pass(Function<Entry, GrammarPass.Result<T>> work) {
    return new GrammarPass<>(job, rule -> true, work, this::warn);
  }

  private Runnable prepare(Entry entry, Outputs outputs, Target target, TableTarget chains) {
    Runnable list =
        chains.prepare(Lists.transform(outputs.derivations(job.maxReadings()), FormColumns::bare));
    Runnable write = prepare(entry, compiler.pack(entry, outputs), target);
    return () -> {
      write.run();
      list.run();
    };
  }

  private Runnable prepare(Entry entry, Optional<Template> packed, Target target) {
    Optional<Runnable> write = packed.map(template -> target.prepare(template, entry));
    return () -> {
      write.ifPresent(Runnable::run);
      written += write.isPresent() ? 1 : 0;
    };
  }

  private void warn() {
    restrictor.warnOfUnusedPaths(job.workers());
  }
}
