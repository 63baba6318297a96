package org.lexfactor.format.tdl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lexfactor.format.IncludingText;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;

/** Copies a grammar's file without some of its definitions. */
public final class TdlFilter {
  private TdlFilter() {}

  /**
   * The comments before a definition or a class go with it, but for those that open the file.
   *
   * @param revised gives the text of each statement that stays
   */
  public static IncludingText without(
      Input input, Predicate<Position> unwanted, Function<VerbatimReader.Piece, String> revised) {
    VerbatimReader reader = new VerbatimReader(input);
    StringBuilder copy = new StringBuilder();
    List<IncludingText.Include> includes = new ArrayList<>();
    boolean first = true;
    for (VerbatimReader.Piece piece = reader.next(); piece != null; piece = reader.next()) {
      Entry entry = piece.entry();
      if (!piece.isClass() && (entry == null || !unwanted.test(entry.position()))) {
        copy.append(piece.before()).append(revised.apply(piece));
      } else if (first) {
        piece
            .before()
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
}
