package org.lexfactor.grammar.lkb;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.model.Position;

/** A grammar's files of Lisp. A script is followed several times, but each is parsed once. */
final class LispFiles {
  private final GrammarFiles files;
  private final Map<Path, List<Lisp>> parsed = new HashMap<>();

  LispFiles(GrammarFiles files) {
    this.files = files;
  }

  void note(Path file) {
    files.note(file);
  }

  void read(Path file, Position from, Consumer<List<Lisp>> reading) {
    files.within(file, from, () -> reading.accept(parsed.computeIfAbsent(file, this::parse)));
  }

  /** No word comes from these files, so a stray byte in them is not worth a warning. */
  private List<Lisp> parse(Path file) {
    return new LispReader(file.toString(), files.peek(file)).all();
  }
}
