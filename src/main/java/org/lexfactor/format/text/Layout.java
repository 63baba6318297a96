package org.lexfactor.format.text;

import static java.util.stream.Collectors.joining;
import static org.lexfactor.format.text.Box.beside;
import static org.lexfactor.format.text.Box.line;
import static org.lexfactor.format.text.Box.stack;

import java.util.ArrayList;
import java.util.List;
import org.lexfactor.format.avm.Avm;
import org.lexfactor.format.avm.Part;
import org.lexfactor.format.avm.Part.Abbreviation;
import org.lexfactor.format.avm.Part.Atom;
import org.lexfactor.format.avm.Part.Choice;
import org.lexfactor.format.avm.Part.Matrix;
import org.lexfactor.format.avm.Part.Sequence;
import org.lexfactor.format.avm.Visible;

/** Lays out one entry. Short runs of values share a line; all others are stacked. */
final class Layout {
  /** The cells that a run of values may take on one line. */
  private static final int RUN = 48;

  /** With more cases than this, a reader needs their numbers to match them across a group. */
  private static final int UNNUMBERED_CASES = 4;

  private final List<Avm> abbreviated = new ArrayList<>();

  private Layout() {}

  /** Returns the AVM, with the values that it abbreviates below it. */
  static List<Box> of(Avm avm) {
    Layout layout = new Layout();
    List<Box> boxes = new ArrayList<>(List.of(layout.node(avm)));
    for (int i = 0; i < layout.abbreviated.size(); i++) {
      boxes.add(beside(line("@" + (i + 1) + " = "), layout.node(layout.abbreviated.get(i))));
    }
    return boxes;
  }

  private Box node(Avm avm) {
    String tags = avm.tags().stream().map(tag -> "#" + Visible.line(tag)).collect(joining(" "));
    if (avm.parts().isEmpty()) {
      return line(tags);
    }
    Box value = conjunction(avm.parts().stream().map(this::part).toList());
    return tags.isEmpty() ? value : beside(line(tags + " "), value);
  }

  private List<Box> nodes(List<Avm> avms) {
    return avms.stream().map(this::node).toList();
  }

  private static Box conjunction(List<Box> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    if (fitsOnLine(parts)) {
      return run(parts, " & ");
    }
    List<Box> rows = new ArrayList<>();
    for (Box part : parts) {
      rows.add(rows.isEmpty() ? part : beside(line("& "), part));
    }
    return stack(rows);
  }

  private Box part(Part part) {
    if (part instanceof Atom atom) {
      boolean quoted = atom.kind() == Atom.Kind.STRING;
      return line(Visible.line(quoted ? quote(atom.text()) : atom.text()));
    }
    if (part instanceof Matrix matrix) {
      return matrix(matrix);
    }
    if (part instanceof Sequence sequence) {
      return list(sequence);
    }
    if (part instanceof Choice choice) {
      return disjunction(choice);
    }
    abbreviated.add(((Abbreviation) part).value());
    return line("@" + abbreviated.size());
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private Box matrix(Matrix matrix) {
    if (matrix.features().isEmpty()) {
      return line("[ ]");
    }
    Box rows = table(matrix.features(), nodes(matrix.children()));
    return Brackets.SQUARE.around(
        matrix.type().isEmpty() ? rows : stack(List.of(line(Visible.line(matrix.type())), rows)));
  }

  private Box list(Sequence list) {
    if (list.children().isEmpty()) {
      return line("⟨ ⟩");
    }
    List<Box> items = new ArrayList<>(nodes(list.items()));
    if (list.end() == Sequence.End.OPEN) {
      items.add(line("..."));
    }
    for (int i = 0; i < items.size() - 1; i++) {
      items.set(i, items.get(i).endingWith(","));
    }
    Avm rest = list.rest();
    if (rest != null) {
      items.add(beside(line(". "), node(rest)));
    }
    return Brackets.ANGLE.around(fitsOnLine(items) ? run(items, " ") : stack(items));
  }

  private Box disjunction(Choice choice) {
    List<Box> cases = nodes(choice.children());
    Box braces =
        Brackets.CURLY.around(
            cases.size() <= UNNUMBERED_CASES && fitsOnLine(cases)
                ? run(cases, " | ")
                : numbered(cases));
    String group = choice.group();
    return group == null ? braces : beside(line("%" + Visible.line(group) + " "), braces);
  }

  private static Box numbered(List<Box> cases) {
    List<String> numbers = new ArrayList<>();
    for (int i = 1; i <= cases.size(); i++) {
      numbers.add(i + ":");
    }
    return table(numbers, cases);
  }

  private static Box table(List<String> names, List<Box> values) {
    List<Box> labels = names.stream().map(name -> line(Visible.line(name))).toList();
    int column = Box.widest(labels) + 1;
    List<Box> rows = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      rows.add(beside(labels.get(i).widened(column), values.get(i)));
    }
    return stack(rows);
  }

  private static boolean fitsOnLine(List<Box> boxes) {
    return boxes.stream().allMatch(box -> box.height() == 1)
        && boxes.stream().mapToLong(box -> box.width() + 1).sum() <= RUN;
  }

  private static Box run(List<Box> boxes, String separator) {
    List<Box> run = new ArrayList<>();
    for (Box box : boxes) {
      run.add(run.isEmpty() ? box : beside(line(separator), box));
    }
    return beside(run);
  }
}
