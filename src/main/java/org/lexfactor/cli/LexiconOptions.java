package org.lexfactor.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.grammar.ConfigFinder;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.model.Position;
import org.lexfactor.morphology.index.IndexBuilder;
import org.lexfactor.morphology.index.LexiconIndex;
import org.lexfactor.support.threads.Workers;
import org.lexfactor.tasks.forms.LexiconForms;
import org.lexfactor.tasks.io.SourceFormat;
import picocli.CommandLine.Option;

/** The options that say how a lexicon is read for its forms, and the opening of it. */
final class LexiconOptions {
  @Option(
      names = "--types",
      order = 19,
      paramLabel = "FILE",
      description =
          "Read a lexicon in this hierarchy, such as the grammar that it was compiled from.")
  @Nullable Path types;

  @Option(
      names = "--orth-path",
      order = 19,
      paramLabel = "PATH",
      description = "Where a lexicon has the spelling (default: FORM, STEM, ORTH or PHON).")
  @Nullable FeaturePath orthPath;

  private @Nullable LoadedHierarchy hierarchy;

  LexiconForms open(Path file, SourceFormat from, NarrowingOptions wanted, Session session) {
    if (types != null && hierarchy == null) {
      hierarchy = session.inputs().hierarchy(types);
    }
    IndexBuilder.Options how =
        new IndexBuilder.Options(
            hierarchy,
            orthPath == null ? List.of() : orthPath.features(),
            wanted.limit.maxReadings);
    LexiconForms forms = session.lexiconForms(file, from, how, wanted.where, wanted.stated);
    LexiconIndex index = forms.part().index();
    Workers workers = session.workers();
    if (!index.hasTags() && index.isPlain() && Files.isRegularFile(file)) {
      ConfigFinder.grammarNear(file)
          .ifPresent(
              advice ->
                  workers.warn(
                      new Position(file.toString(), 0, 0),
                      "this is read as a lexicon, without any rules; for a grammar's forms, "
                          + advice));
    }
    return forms;
  }
}
