package org.lexfactor.format.latex;

import static org.lexfactor.format.latex.Tex.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.format.avm.Avm;
import org.lexfactor.format.avm.Part;
import org.lexfactor.format.avm.Part.Abbreviation;
import org.lexfactor.format.avm.Part.Atom;
import org.lexfactor.format.avm.Part.Choice;
import org.lexfactor.format.avm.Part.Matrix;
import org.lexfactor.format.avm.Part.Sequence;
import org.lexfactor.support.names.Names;

/** Writes one entry in the syntax of langsci-avm, with a line of source for each row. */
final class AvmPrinter {
  private static final Pattern NUMBERED_LETTER = Pattern.compile("([A-Za-z])([0-9]*)");

  /** The items in one row of a list: if they are all atoms or tags, and if not. */
  private static final int LEAVES_IN_ROW = 6;

  private static final int OTHERS_IN_ROW = 2;

  private final StringBuilder out;
  private final boolean ignoreCase;
  private final List<Avm> abbreviated = new ArrayList<>();
  private int depth;

  AvmPrinter(StringBuilder out, boolean ignoreCase) {
    this.out = out;
    this.ignoreCase = ignoreCase;
  }

  /** Writes the AVM, then a paragraph for each value that it abbreviates. */
  void print(Avm avm) {
    paragraph(avm);
    for (int i = 0; i < abbreviated.size(); i++) {
      out.append("\\medskip\\noindent $A_{").append(i + 1).append("} = {}$%\n");
      paragraph(abbreviated.get(i));
    }
  }

  private void paragraph(Avm avm) {
    out.append("\\avm{");
    node(avm);
    out.append("}\n\n");
  }

  private void node(Avm avm) {
    String separator = "";
    for (String tag : avm.tags()) {
      out.append(separator).append("\\tag{").append(escape(tag)).append('}');
      separator = "\\,";
    }
    List<Part> parts = avm.parts();
    if (!parts.isEmpty() && parts.get(0) instanceof Matrix matrix && !matrix.features().isEmpty()) {
      out.append(separator);
      matrix(matrix, parts.subList(1, parts.size()));
      return;
    }
    for (Part part : parts) {
      out.append(separator);
      part(part);
      separator = " $\\wedge$ ";
    }
  }

  private void part(Part part) {
    if (part instanceof Atom atom) {
      String text = escape(atom.text());
      out.append(
          switch (atom.kind()) {
            case TYPE -> "\\type{" + text + "}";
            case STRING -> "\\textnormal{``" + text + "''}";
            case OPAQUE -> "\\textnormal{\\ttfamily{}" + text + "}";
          });
    } else if (part instanceof Matrix matrix) {
      matrix(matrix, List.of());
    } else if (part instanceof Sequence list) {
      list(list);
    } else if (part instanceof Choice choice) {
      disjunction(choice);
    } else if (part instanceof Abbreviation abbreviation) {
      abbreviated.add(abbreviation.value());
      out.append("$A_{").append(abbreviated.size()).append("}$");
    }
  }

  /** Writes a matrix, with a row across both columns for each of its node's other parts. */
  private void matrix(Matrix matrix, List<Part> others) {
    open("[");
    if (!matrix.type().isEmpty()) {
      out.append("\\type*{").append(escape(matrix.type())).append('}');
      newRow();
    }
    for (int i = 0; i < matrix.features().size(); i++) {
      if (i > 0) {
        newRow();
      }
      // Features are set in small capitals, which only lower-case letters become.
      out.append(escape(Names.key(matrix.features().get(i), ignoreCase))).append(" & ");
      node(matrix.children().get(i));
    }
    for (int i = 0; i < others.size(); i++) {
      // The last row spans by itself, and \type* would begin an empty one after it.
      boolean last = i == others.size() - 1;
      newRow();
      out.append(last ? "" : "\\type*{");
      part(others.get(i));
      out.append(last ? "" : "}");
    }
    close("]", matrix);
  }

  private void list(Sequence list) {
    open("<");
    List<Avm> items = list.items();
    int inRow = items.stream().allMatch(Avm::isLeaf) ? LEAVES_IN_ROW : OTHERS_IN_ROW;
    for (int i = 0; i < items.size(); i++) {
      if (i > 0 && i % inRow == 0) {
        out.append(',');
        newRowInOneColumn();
      } else if (i > 0) {
        out.append(", ");
      }
      node(items.get(i));
    }
    Avm rest = list.rest();
    if (rest != null) {
      out.append(" $\\mid$ ");
      node(rest);
    } else if (list.end() == Sequence.End.OPEN) {
      out.append(", \\ldots");
    }
    close(">", list);
  }

  private void disjunction(Choice choice) {
    String group = choice.group();
    // A subscript sinks to the foot of the brace only if it belongs to a box around the braces.
    open(group == null ? "\\{" : "$\\mbox{\\{");
    for (int i = 0; i < choice.children().size(); i++) {
      if (i > 0) {
        newRowInOneColumn();
      }
      node(choice.children().get(i));
    }
    close(group == null ? "\\}" : "\\}}_{" + subscript(group) + "}$", choice);
  }

  private static String subscript(String group) {
    Matcher name = NUMBERED_LETTER.matcher(group);
    if (!name.matches()) {
      return "\\mbox{\\normalfont\\scriptsize\\itshape{}" + escape(group) + "}";
    }
    return name.group(2).isEmpty() ? group : name.group(1) + "_{" + name.group(2) + "}";
  }

  private void open(String bracket) {
    out.append(bracket).append(' ');
    depth++;
  }

  private void close(String bracket, Part part) {
    depth--;
    out.append(part.children().isEmpty() ? "\\, " : " ").append(bracket);
  }

  /** Unless some row has a second cell, langsci-avm closes the bracket at the last row's width. */
  private void newRowInOneColumn() {
    out.append(" &");
    newRow();
  }

  private void newRow() {
    out.append(" \\\\\n").append("  ".repeat(depth));
  }
}
