package org.lexfactor.tasks.export;

import java.nio.file.Path;
import java.util.List;
import org.lexfactor.support.names.Glob;
import org.lexfactor.tasks.GrammarJob;
import org.lexfactor.tasks.io.OverwriteGuard;

/** Writes a grammar for ACE, with the outputs of its rules as its lexicon. */
public final class Export {
  private Export() {}

  /** The rules that match a glob stay rules, besides those that must. */
  public static Exporter.Summary run(
      GrammarJob job, List<Glob> keptRules, Path folder, OverwriteGuard guard) {
    // A script is refused before any work is done.
    job.grammar().aceConfig();
    job.grammar().syntax().check(job.grammar().types(), job.workers());
    return Exporter.run(job, keptRules, folder, guard);
  }
}
