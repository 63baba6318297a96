package org.lexfactor.format.tdl.classes;

import java.util.ArrayList;
import java.util.List;

/** A string in a class: the concatenation of its pieces. */
public record StringExpression(List<Piece> pieces) {
  /** A parameter, by its position, or else some text. */
  public record Piece(int parameter, String text) {
    public static Piece of(String text) {
      return new Piece(-1, text);
    }

    public static Piece of(int parameter) {
      return new Piece(parameter, "");
    }

    public boolean isText() {
      return parameter < 0;
    }

    public String value(List<String> arguments) {
      return isText() ? text : arguments.get(parameter);
    }
  }

  public StringExpression {
    pieces = List.copyOf(pieces);
  }

  public boolean isConstant() {
    return pieces.stream().allMatch(Piece::isText);
  }

  /** Returns the same string in terms of the parameters of a class that calls this one's. */
  StringExpression given(List<StringExpression> arguments) {
    List<Piece> all = new ArrayList<>();
    for (Piece piece : pieces) {
      all.addAll(piece.isText() ? List.of(piece) : arguments.get(piece.parameter).pieces);
    }
    return new StringExpression(all);
  }

  long length(List<String> arguments) {
    long length = 0;
    for (Piece piece : pieces) {
      length += piece.value(arguments).length();
    }
    return length;
  }

  public String value(List<String> arguments) {
    if (pieces.size() == 1) {
      return pieces.get(0).value(arguments);
    }
    if (pieces.size() == 2) {
      return pieces.get(0).value(arguments).concat(pieces.get(1).value(arguments));
    }
    StringBuilder value = new StringBuilder();
    for (Piece piece : pieces) {
      value.append(piece.value(arguments));
    }
    return value.toString();
  }
}
