package org.lexfactor.format.tdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.IncludingText;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;

/** Copies a grammar's file without some of its definitions. */
public final class TdlFilter {
  private TdlFilter() {}

  /** The comments before a definition go with it, but for those that open the file. */
  public static IncludingText without(Input input, Predicate<Position> unwanted) {
    VerbatimReader reader = new VerbatimReader(input);
    StringBuilder copy = new StringBuilder();
    List<IncludingText.Include> includes = new ArrayList<>();
    boolean first = true;
    for (VerbatimReader.Piece piece = reader.next(); piece != null; piece = reader.next()) {
      Entry entry = entryOf(piece.statement());
      if (entry == null || !unwanted.test(entry.position())) {
        copy.append(piece.text());
      } else if (first) {
        piece
            .text()
            .lines()
            .takeWhile(line -> line.startsWith(";"))
            .forEach(line -> copy.append(line).append('\n'));
      }
      if (piece.statement() instanceof Statement.Directive directive
          && directive.kind() == Statement.Directive.Kind.INCLUDE) {
        int end = copy.lastIndexOf("\"");
        int start = copy.lastIndexOf("\"", end - 1) + 1;
        includes.add(new IncludingText.Include(directive.argument(), start, end));
      }
      first = false;
    }
    return new IncludingText(copy.toString(), List.copyOf(includes));
  }

  private static @Nullable Entry entryOf(@Nullable Statement statement) {
    if (statement instanceof Statement.Addendum addendum) {
      return addendum.addition();
    }
    return statement instanceof Statement.Definition definition ? definition.entry() : null;
  }
}
