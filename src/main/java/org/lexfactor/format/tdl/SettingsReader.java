package org.lexfactor.format.tdl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.Statement;
import org.lexfactor.model.Position;

/** Reads an ACE configuration: statements of some words and a dot, and blocks of TDL among them. */
public final class SettingsReader {
  /** A word, or a string without its quotes, and where it begins. */
  public record Word(String text, boolean quoted, Position position) {}

  /** A statement or a block. */
  public sealed interface Part {
    Position position();
  }

  /** Types or instances from {@code :begin} to {@code :end}, or a letter set, as written. */
  public record Block(String text, Position position) implements Part {
    /** Returns the text at its own line and column. */
    public Input input() {
      String before = "\n".repeat(position.line() - 1) + " ".repeat(position.column() - 1);
      return Input.of(position.file(), before + text);
    }
  }

  /** The words of a statement, among which {@code :=} is one. */
  public record Line(List<Word> words, Position position) implements Part {
    public String text(int index) {
      return index < words.size() ? words.get(index).text : "";
    }
  }

  private final VerbatimReader tdl;
  private final TdlScanner in;

  public SettingsReader(Input input) {
    tdl = new VerbatimReader(input);
    in = tdl.scanner();
  }

  /** Returns the next part, or null at the end. */
  public @Nullable Part next() {
    in.startStatement();
    if (in.peekAtAffix() == TdlScanner.END) {
      return null;
    }
    int start = in.offset();
    Position position = in.position(start);
    boolean isTdl = in.sees("%(") || (in.accept(":begin") && !in.accept(":config"));
    in.rewind(start);
    return isTdl ? block(position) : line(position);
  }

  private Block block(Position position) {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    do {
      VerbatimReader.Piece piece = tdl.next();
      if (piece == null) {
        break;
      }
      text.append(piece.before()).append(piece.text());
      if (piece.statement() instanceof Statement.Directive directive) {
        depth +=
            switch (directive.kind()) {
              case BEGIN_TYPES, BEGIN_INSTANCES -> 1;
              case END -> -1;
              case INCLUDE, LETTER_SET -> 0;
            };
      }
    } while (depth > 0);
    return new Block(text.toString(), position);
  }

  private Line line(Position position) {
    List<Word> words = new ArrayList<>();
    boolean ended = false;
    while (!ended && in.peek() != TdlScanner.END) {
      Position here = in.position(in.offset());
      if (in.accept(":=")) {
        words.add(new Word(":=", false, here));
      } else if (in.peek() == '"') {
        words.add(new Word(quoted(), true, here));
      } else {
        String word = bare();
        ended = word.endsWith(".");
        if (!word.equals(".")) {
          words.add(new Word(ended ? word.substring(0, word.length() - 1) : word, false, here));
        }
      }
    }
    return new Line(words, position);
  }

  /** A backslash in here belongs to a file's name. */
  private String quoted() {
    int start = in.offset();
    in.quoted("\"");
    return in.text(start + 1, in.offset() - 1);
  }

  private String bare() {
    int start = in.offset();
    for (int c = in.ahead(0);
        c != TdlScanner.END && !TdlScanner.isSpace(c) && c != ';' && c != '"' && !in.sees(":=");
        c = in.ahead(0)) {
      in.skip(1);
    }
    return in.text(start, in.offset());
  }
}
