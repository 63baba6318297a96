package org.lexfactor.run;

import java.util.List;
import java.util.function.Consumer;
import org.lexfactor.grammar.Grammar;
import org.lexfactor.grammar.RuleCompiler;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.support.Limits;

/** Compiles entries of a grammar, and passes each on as it is finished. */
public final class Compilation {
  /** The entries that were compiled and their outputs, and the entries that failed. */
  public record Summary(long entries, long outputs, long failed) {}

  private static final String CHAINS_HEADER = "surface\tlex_entry\trule_chain_innermost_first\n";

  private long entries;
  private long outputs;
  private long failed;
  private long cutShort;

  private Compilation() {}

  public static Summary run(
      Grammar grammar,
      List<Entry> entries,
      RuleCompiler.Settings settings,
      Job job,
      Target target,
      Consumer<String> chains) {
    Compilation run = new Compilation();
    RuleCompiler compiler = new RuleCompiler(grammar, settings, job.workers());
    chains.accept(CHAINS_HEADER);
    job.progress().start("compiling", entries.size());
    for (Entry entry : entries) {
      job.workers()
          .submit(
              () -> {
                RuleCompiler.Result result = compiler.compile(entry);
                Runnable write =
                    result.packed() == null ? () -> {} : target.prepare(result.packed());
                return () -> {
                  write.run();
                  chains.accept(result.chains());
                  run.count(result);
                  job.progress().step();
                };
              });
    }
    job.workers().finish();
    settings.restrictor().warnOfUnusedPaths(job.workers());
    if (run.cutShort > 0) {
      job.workers()
          .warn(
              Position.NONE,
              "--max-rules "
                  + settings.maxRules()
                  + " cut derivations short for "
                  + Limits.count(run.cutShort, "entry"));
    }
    return new Summary(run.entries, run.outputs, run.failed);
  }

  private void count(RuleCompiler.Result result) {
    entries += result.packed() == null ? 0 : 1;
    failed += result.packed() == null ? 1 : 0;
    cutShort += result.cutShort() ? 1 : 0;
    outputs += result.outputs();
  }
}
