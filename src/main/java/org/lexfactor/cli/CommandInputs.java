package org.lexfactor.cli;

import com.google.common.io.Closer;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.grammar.HierarchyLoader;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.io.LexiconSource;
import org.lexfactor.tasks.io.OverwriteGuard;
import org.lexfactor.tasks.io.Selection;
import org.lexfactor.tasks.io.SourceFormat;

/** Opens what a command reads, and tells the guard of each file. */
final class CommandInputs {
  private static final String STDIN = "<stdin>";

  private final InputStream standard;
  private final @Nullable Charset encoding;
  private final Selection selection;
  private final OverwriteGuard guard;
  private final Warnings warnings;
  private final Closer resources;
  private boolean hasReadStandard;
  private boolean readsTdl;

  CommandInputs(
      InputStream standard,
      @Nullable Charset encoding,
      Selection selection,
      OverwriteGuard guard,
      Warnings warnings,
      Closer resources) {
    this.standard = standard;
    this.encoding = encoding;
    this.selection = selection;
    this.guard = guard;
    this.warnings = warnings;
    this.resources = resources;
  }

  /** Opens a lexicon, which can be read more than once if that is asked for. */
  LexiconSource lexicon(
      Path file, SourceFormat from, @Nullable TypeConstraints types, boolean again) {
    LexiconSource.Options how =
        new LexiconSource.Options(from, encoding, TypeConstraints.listsOf(types), warnings);
    Path pinned = guard.readsLexicon(fileBehind(file));
    boolean twice = again || selection.looksAhead();
    LexiconSource source =
        resources.register(
            file.equals(FileCommand.STANDARD)
                ? LexiconSource.of(STDIN, standard, how, twice)
                : LexiconSource.of(file, how, twice));
    if (source.hasFullForms()) {
      // No output has the format of such a file, so none can stand for it.
      guard.reads(List.of(pinned));
    }
    readsTdl |= source.ignoresCase();
    return source;
  }

  boolean readsTdl() {
    return readsTdl;
  }

  /** Returns what messages call a file. */
  static String nameOf(Path file) {
    return file.equals(FileCommand.STANDARD) ? STDIN : file.toString();
  }

  /** Opens a word list, a table or other data. */
  Input table(Path file) {
    guard.reads(List.of(fileBehind(file)));
    return resources.register(
        file.equals(FileCommand.STANDARD)
            ? Input.of(STDIN, standard, encoding)
            : Input.of(file, encoding));
  }

  @Nullable TypeConstraints types(@Nullable Path file) {
    if (file == null) {
      return null;
    }
    LoadedHierarchy hierarchy = HierarchyLoader.load(file, encoding, warnings);
    guard.reads(hierarchy.files());
    return hierarchy.types();
  }

  LoadedGrammar grammar(Path path) {
    LoadedGrammar grammar = GrammarLoader.load(path, encoding, warnings);
    guard.reads(grammar.sources().files());
    return grammar;
  }

  /** The shell may have redirected standard input from a file. */
  private Path fileBehind(Path input) {
    if (!input.equals(FileCommand.STANDARD)) {
      return input;
    }
    if (hasReadStandard) {
      throw FileCommand.usage("standard input can be named only once");
    }
    hasReadStandard = true;
    return Path.of("/dev/stdin");
  }
}
