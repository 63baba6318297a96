package org.lexfactor.format.latex;

import org.lexfactor.format.avm.Visible;

/** Keeps text from acting as TeX. */
final class Tex {
  private Tex() {}

  /** Returns what prints this text, inside {@code \avm} or outside, in any font encoding. */
  static String escape(String text) {
    String line = Visible.line(text);
    StringBuilder tex = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      boolean repeated = i > 0 && line.charAt(i - 1) == c;
      switch (c) {
        case '#', '$', '%', '&', '_' -> tex.append('\\').append(c);
        case '\\' -> tex.append("\\textbackslash{}");
        // In an AVM, \{ and \} are the large braces.
        case '{' -> tex.append("\\textbraceleft{}");
        case '}' -> tex.append("\\textbraceright{}");
        case '^' -> tex.append("\\textasciicircum{}");
        case '~' -> tex.append("\\textasciitilde{}");
        case '|' -> tex.append("\\textbar{}");
        case '<' -> tex.append("\\textless{}");
        case '>' -> tex.append("\\textgreater{}");
        case '`' -> tex.append("\\textasciigrave{}");
        case '\'' -> tex.append("\\textquotesingle{}");
        // Of the fonts in TeX's default encoding, only the typewriter has a straight quote.
        case '"' -> tex.append("\\texttt{\\symbol{34}}");
        // langsci-avm reads these as its syntax, however deep in braces they stand.
        case '[', ']', '(', ')', '!' -> tex.append("\\symbol{").append((int) c).append('}');
        // At the start of a row, it would belong to the \\ before it.
        case '*' -> tex.append(i == 0 ? "{*}" : "*");
        // Two of these would make a ligature.
        case '-', ',' -> tex.append(repeated ? "\\/" : "").append(c);
        case ' ' -> tex.append(repeated || i == 0 ? "\\ " : " ");
        default -> tex.append(c);
      }
    }
    return tex.toString();
  }
}
