package org.lexfactor.format.tdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lexfactor.format.tdl.classes.ClassBody;
import org.lexfactor.format.tdl.classes.ClassBody.Use;
import org.lexfactor.format.tdl.classes.ClassTable;
import org.lexfactor.format.tdl.classes.StringExpression;
import org.lexfactor.format.tdl.classes.StringExpression.Piece;
import org.lexfactor.format.tdl.classes.TdlClass;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.names.Indexer;
import org.lexfactor.support.names.Names;

/** Parses what classes add to the body of one definition: parameters, concatenations and uses. */
final class ClassParser {
  /** What a body belongs to. */
  enum Owner {
    ENTRY,
    ADDENDUM,
    CLASS
  }

  /**
   * What stands before a body.
   *
   * @param parameters the position of each parameter, by its name in lower case with its sign
   */
  record Head(Owner owner, String name, Position position, Map<String, Integer> parameters) {}

  /** A use's placeholder, and what it stands for. */
  record ParsedUse(Term term, TdlClass.UnfoldedSize size) {}

  private final TdlScanner in;
  private final ClassTable table;
  private final Head head;
  private final Map<String, String> constants;
  private final Indexer<StringExpression> strings = new Indexer<>();
  private final Indexer<Use> uses = new Indexer<>();
  private long usedTerms;
  private long pieces;

  /** Takes the strings for the parameters that every body of the file has. */
  ClassParser(TdlScanner in, ClassTable table, Head head, Map<String, String> constants) {
    this.constants = constants;
    this.in = in;
    this.table = table;
    this.head = head;
  }

  /** Reads a class's parameters, from after the opening parenthesis. */
  static Map<String, Integer> parameters(TdlScanner in) {
    Map<String, Integer> parameters = new LinkedHashMap<>();
    if (in.peek() != ')') {
      do {
        if (in.peek() != '$') {
          throw in.unexpected("a parameter, such as $stem");
        }
        int start = in.offset();
        String name = parameterName(in);
        if (parameters.putIfAbsent(Names.fold(name), parameters.size()) != null) {
          throw in.error(start, "the parameter " + name + " is named twice");
        }
      } while (in.accept(','));
    }
    in.expect(")", "',' or ')'");
    return parameters;
  }

  /** Other names may hold a plus sign, but here it begins the next piece. */
  private static String parameterName(TdlScanner in) {
    int start = in.offset();
    in.skip(1);
    while (TdlScanner.isNameCharacter(in.ahead(0)) && in.ahead(0) != '+') {
      in.skip(1);
    }
    if (in.offset() == start + 1) {
      throw in.unexpected("a parameter's name after $");
    }
    return in.text(start, in.offset());
  }

  /** Reads a string, a parameter or a concatenation. */
  Term string() {
    Piece first = piece();
    if (first.isText() && in.peek() != '+') {
      return new Text(first.text());
    }
    StringExpression string = concatenation(first);
    return string.isConstant()
        ? new Text(string.value(List.of()))
        : ClassBody.placeholder(ClassBody.STRING, strings.indexOf(string));
  }

  private StringExpression concatenation(Piece first) {
    List<Piece> all = new ArrayList<>(List.of(first));
    while (in.accept('+')) {
      all.add(piece());
    }
    pieces += all.size();
    return new StringExpression(all);
  }

  private Piece piece() {
    if (in.peek() == '"') {
      return Piece.of(in.quoted("\""));
    }
    if (in.peek() != '$') {
      throw in.unexpected(head.owner == Owner.CLASS ? "a string or a parameter" : "a string");
    }
    int start = in.offset();
    String name = parameterName(in);
    Integer position = head.parameters.get(Names.fold(name));
    String constant = constants.get(Names.fold(name));
    if (position == null && constant != null) {
      return Piece.of(constant);
    }
    if (position == null) {
      throw in.error(start, "unknown parameter " + name + whyUnknown(name));
    }
    return Piece.of(position);
  }

  private String whyUnknown(String parameter) {
    if (head.owner == Owner.CLASS) {
      return " in the class " + head.name + NearNames.hint(parameter, head.parameters.keySet());
    }
    return constants.isEmpty()
        ? "; only a class has parameters"
        : "; this file has " + Quantity.all(List.copyOf(constants.keySet()));
  }

  /** Reads the arguments of a use that began at this offset, from after the parenthesis. */
  ParsedUse use(String name, int start) {
    TdlClass used = find(name, start);
    List<StringExpression> arguments = new ArrayList<>();
    if (in.peek() != ')') {
      do {
        arguments.add(concatenation(piece()));
      } while (in.accept(','));
    }
    in.expect(")", "'+', ',' or ')'");
    if (arguments.size() != used.parameters()) {
      throw in.error(
          start,
          "the class "
              + name
              + " takes "
              + Quantity.of(used.parameters(), "argument")
              + ", but has "
              + Quantity.of(arguments.size())
              + " here");
    }
    usedTerms += used.size().terms();
    if (usedTerms > table.mostUnfoldedTerms()) {
      throw Limits.unfoldsTooFar(in.position(start), head.name);
    }
    int number = uses.indexOf(new Use(used, arguments));
    return new ParsedUse(ClassBody.placeholder(ClassBody.USE, number), used.size());
  }

  private TdlClass find(String name, int start) {
    if (head.owner == Owner.ADDENDUM) {
      // An addendum is copied as it is written, to files that lack the class.
      throw in.error(start, "an addendum (:+) cannot use a class");
    }
    if (head.owner == Owner.CLASS && Names.same(name, head.name, /* ignoreCase= */ true)) {
      throw in.error(start, "the class " + name + " uses itself");
    }
    TdlClass used = table.get(name);
    if (used == null) {
      String hint = NearNames.hint(name, table.names());
      throw in.error(
          start,
          "unknown class "
              + name
              + "; a class must be defined before it is used, in the same file"
              + hint);
    }
    table.noteUse(name);
    return used;
  }

  /** Tells whether the body has anything that plain TDL lacks. */
  boolean hasReadAny() {
    return usesClasses() || pieces > 0;
  }

  boolean usesClasses() {
    return !uses.items().isEmpty();
  }

  ClassBody body(Node root) {
    return new ClassBody(root, List.copyOf(strings.items()), List.copyOf(uses.items()));
  }

  /** Adds the class whose body has been read to the table. */
  void define(Node root, int depth, int disjunctionDepth) {
    // The class counts too, so that even empty ones cannot be used without end.
    long[] written = {1 + pieces};
    Nodes.forEachTerm(root, term -> written[0]++);
    TdlClass.UnfoldedSize size =
        new TdlClass.UnfoldedSize(written[0] + usedTerms, depth, disjunctionDepth);
    table.add(
        head.name,
        new TdlClass(head.position, head.parameters.size(), body(root), size),
        written[0]);
  }
}
