package org.lexfactor.ops.grammar;

import java.util.List;
import java.util.stream.Stream;
import org.lexfactor.derive.Derivation;
import org.lexfactor.forms.FormColumns;
import org.lexfactor.io.TableTarget;
import org.lexfactor.pass.GrammarJob;
import org.lexfactor.pass.GrammarPass;

/** Lists each distinct derivation of a grammar's entries. It packs nothing. */
public final class FormListing {
  private FormListing() {}

  /** Passes on the rows of each entry as it is finished. */
  public static GrammarPass.Totals run(GrammarJob job, FormColumns columns, TableTarget target) {
    return job.pass(
            (entry, outputs) -> target.prepare(columns.rows(outputs, job.maxReadings())),
            () -> columns.warn(job.workers()))
        .forEach("listing", Runnable::run);
  }

  /** Returns the derivations, each entry's when they are asked for. */
  public static Stream<Derivation> lazily(GrammarJob job, FormColumns columns) {
    return job.pass(
            (entry, outputs) -> outputs.derivations(job.maxReadings()),
            () -> columns.warn(job.workers()))
        .lazily()
        .flatMap(List::stream);
  }
}
