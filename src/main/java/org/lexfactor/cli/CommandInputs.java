package org.lexfactor.cli;

import com.google.common.io.ByteStreams;
import com.google.common.io.Closer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.fs.unify.TypeConstraints;
import org.lexfactor.grammar.GrammarLoader;
import org.lexfactor.grammar.HierarchyLoader;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.LoadedHierarchy;
import org.lexfactor.model.Position;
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
  private final Map<Path, byte[]> kept = new HashMap<>();
  private boolean hasReadStandard;
  private boolean readsTdl;
  private boolean selectsByTdlNames;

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
    return open(file, from, types, again || selection.looksAhead(), /* mayBeReplaced= */ true);
  }

  /** Opens a lexicon to ask questions of. No answer can stand for it. */
  LexiconSource lexiconToKeep(Path file, SourceFormat from, @Nullable TypeConstraints types) {
    return open(file, from, types, /* twice= */ false, /* mayBeReplaced= */ false);
  }

  private LexiconSource open(
      Path file,
      SourceFormat from,
      @Nullable TypeConstraints types,
      boolean twice,
      boolean mayBeReplaced) {
    LexiconSource.Options how =
        new LexiconSource.Options(from, encoding, TypeConstraints.listsOf(types), warnings);
    Path pinned = guard.readsLexicon(fileBehind(file));
    LexiconSource source =
        resources.register(
            isStream(file)
                ? LexiconSource.of(nameOf(file), stream(file), how, twice)
                : LexiconSource.of(file, how, twice));
    if (source.hasFullForms() || !mayBeReplaced) {
      // No output has the format of such a file, so none can stand for it.
      guard.reads(List.of(pinned));
    }
    readsTdl |= source.ignoresCase();
    selectsByTdlNames |=
        twice && source.ignoresCase() && !(selection.namesLemmas() && source.isPackedTable());
    return source;
  }

  boolean readsTdl() {
    return readsTdl;
  }

  /**
   * Tells whether the selection goes by the names in a TDL file, and not by the lemmas of tables.
   */
  boolean selectsByTdlNames() {
    return selectsByTdlNames;
  }

  /** Returns what messages call a file. */
  static String nameOf(Path file) {
    return file.equals(FileCommand.STANDARD) ? STDIN : file.toString();
  }

  /** Opens a word list, a table or other data. */
  Input table(Path file) {
    guard.reads(List.of(fileBehind(file)));
    return resources.register(
        isStream(file) ? Input.of(nameOf(file), stream(file), encoding) : Input.of(file, encoding));
  }

  /** Opens a map, which is in UTF-8 as its draft was, whatever the encoding of the other files. */
  Input map(Path file) {
    guard.reads(List.of(fileBehind(file)));
    return inOwnEncoding(file);
  }

  /**
   * Opens a dictionary that the output may replace. In the encoding that is named for other files,
   * its additions would not fit its declaration.
   */
  Input dictionary(Path file) {
    guard.readsLexicon(fileBehind(file));
    return inOwnEncoding(file);
  }

  private Input inOwnEncoding(Path file) {
    return resources.register(
        isStream(file) ? Input.of(nameOf(file), stream(file), null) : Input.of(file, null));
  }

  /** Opens standard input for words, each of which is answered before the next is waited for. */
  Input dialogue(Runnable beforeWaiting) {
    guard.reads(List.of(fileBehind(FileCommand.STANDARD)));
    return resources.register(Input.ofDialogue(STDIN, standard, encoding, beforeWaiting));
  }

  /** Lets a file be opened several times, even if it is a pipe. */
  void keep(Path file) {
    kept.remove(file);
    guard.reads(List.of(fileBehind(file)));
    boolean isStandard = file.equals(FileCommand.STANDARD);
    if (isStandard || (Files.exists(file) && !Files.isRegularFile(file))) {
      try (InputStream pipe = isStandard ? standard : Input.open(file)) {
        kept.put(file, ByteStreams.toByteArray(pipe));
      } catch (IOException e) {
        throw Input.unreadable(new Position(nameOf(file), 0, 0), e);
      }
    }
  }

  private boolean isStream(Path file) {
    return file.equals(FileCommand.STANDARD) || kept.containsKey(file);
  }

  private InputStream stream(Path file) {
    byte[] bytes = kept.get(file);
    return bytes == null ? standard : new ByteArrayInputStream(bytes);
  }

  @Nullable TypeConstraints types(@Nullable Path file) {
    return file == null ? null : hierarchy(file).types();
  }

  LoadedHierarchy hierarchy(Path file) {
    LoadedHierarchy hierarchy = HierarchyLoader.load(file, encoding, warnings);
    guard.reads(hierarchy.files());
    return hierarchy;
  }

  LoadedGrammar grammar(Path path) {
    LoadedGrammar grammar = GrammarLoader.load(path, encoding, warnings);
    guard.reads(grammar.sources().files());
    return grammar;
  }

  /** The shell may have redirected standard input from a file. */
  private Path fileBehind(Path input) {
    if (!input.equals(FileCommand.STANDARD) || kept.containsKey(input)) {
      return input;
    }
    if (hasReadStandard) {
      throw FileCommand.usage("standard input can be named only once");
    }
    hasReadStandard = true;
    return Path.of("/dev/stdin");
  }
}
