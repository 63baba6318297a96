package org.lexfactor.format.text;

/** Brackets that grow with what they enclose. */
enum Brackets {
  SQUARE("[⎡⎢⎢⎣", "]⎤⎥⎥⎦"),
  CURLY("{⎧⎪⎨⎩", "}⎫⎪⎬⎭"),
  ANGLE("⟨╱││╲", "⟩╲││╱");

  // Each side has five pieces: the whole bracket, then its top, extension, middle and bottom.
  private final String left;
  private final String right;

  Brackets(String left, String right) {
    this.left = left;
    this.right = right;
  }

  Box around(Box content) {
    int height = content.height();
    return Box.beside(
        new Box(2, height, (row, out) -> out.append(left.charAt(piece(row, height))).append(' ')),
        content,
        new Box(2, height, (row, out) -> out.append(' ').append(right.charAt(piece(row, height)))));
  }

  private static int piece(int row, int height) {
    if (height == 1) {
      return 0;
    }
    if (row == 0) {
      return 1;
    }
    if (row == height - 1) {
      return 4;
    }
    return row == (height - 1) / 2 ? 3 : 2;
  }
}
