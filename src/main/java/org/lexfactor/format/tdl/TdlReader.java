package org.lexfactor.format.tdl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.LexiconReader;
import org.lexfactor.format.Statement;
import org.lexfactor.format.Statement.Addendum;
import org.lexfactor.format.Statement.Definition;
import org.lexfactor.format.Statement.Directive;
import org.lexfactor.format.Statement.Directive.Kind;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Node;
import org.lexfactor.model.Position;
import org.lexfactor.model.support.ListTypes;
import org.lexfactor.model.support.Names;
import org.lexfactor.model.support.Warnings;

/** Reads TDL, holding one statement in memory at a time. */
public final class TdlReader implements LexiconReader {
  private static final int SHARED_TYPES = 1 << 16;

  private static final Pattern DEFINES = Pattern.compile(":[=<+]");

  private final TdlScanner in;
  private final ListTypes lists;
  private final @Nullable Warnings leniency;
  private final Map<String, Node> typeNodes = new HashMap<>();
  private SourceMap sourceMap = new SourceMap();

  public TdlReader(Input input, ListTypes lists) {
    this(input, lists, null);
  }

  /**
   * With somewhere to warn, also reads what ACE reads although it is not TDL: stray commas,
   * reserved characters inside names, and statements that it skips.
   */
  public TdlReader(Input input, ListTypes lists, @Nullable Warnings leniency) {
    this.in = new TdlScanner(input, leniency != null);
    this.lists = lists;
    this.leniency = leniency;
  }

  /** Reads a description: the body of a definition, with or without the final dot. */
  public static Entry description(String text, ListTypes lists) {
    TdlReader reader = new TdlReader(Input.of("<description>", text), lists);
    try {
      Entry entry = reader.body("description", reader.in.position(0), false);
      reader.in.accept('.');
      if (reader.in.peek() != TdlScanner.END) {
        throw reader.in.unexpected("'&' or the end of the description");
      }
      return entry;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public @Nullable Statement next() throws IOException {
    in.startStatement();
    if (typeNodes.size() > SHARED_TYPES) {
      typeNodes.clear();
    }
    return switch (in.peek()) {
      case TdlScanner.END -> null;
      case ':' -> directive();
      case '%' -> letterSet();
      default -> definition();
    };
  }

  TdlScanner scanner() {
    return in;
  }

  /** Returns the source map of the last definition. */
  SourceMap sourceMap() {
    return sourceMap;
  }

  private @Nullable Statement definition() throws IOException {
    int start = in.offset();
    Position position = in.position(start);
    String name = in.name("a definition", "%'/$=|!#&,.()");
    boolean addendum = in.accept(":+");
    if (!addendum && !in.accept(":<") && !in.accept(":=")) {
      return skip(start, in.unexpected("':=' after the name " + name));
    }
    String affix = affix();
    Entry entry = body(name, position, addendum).withAffix(affix);
    in.expect(".", "'&' or the '.' that ends " + name);
    return addendum ? new Addendum(entry, in.text(start, in.offset())) : new Definition(entry);
  }

  /** ACE passes over a statement that is no definition and no directive that it knows. */
  private @Nullable Statement skip(int start, LexiconException problem) throws IOException {
    if (leniency == null) {
      throw problem;
    }
    in.skipStatement();
    if (DEFINES.matcher(in.text(start, in.offset())).find()) {
      throw problem;
    }
    leniency.warn(in.position(start), "this statement defines nothing, and is skipped");
    return next();
  }

  private Entry body(String name, Position position, boolean addendum) throws IOException {
    int start = in.offset();
    for (String prefix = "last"; ; prefix += "_") {
      NodeParser parser = new NodeParser(in, lists, typeNodes, prefix);
      Node root = parser.body(addendum);
      if (!parser.capturedTag()) {
        sourceMap = parser.sourceMap();
        return Entry.of(name, root)
            .withPosition(position)
            .withIgnoresCase(true)
            .withDocumentation(parser.documentation());
      }
      in.rewind(start);
    }
  }

  private String affix() throws IOException {
    if (in.peek() != '%') {
      return "";
    }
    int start = in.offset();
    in.skip(1);
    String keyword = in.name("prefix, suffix or a group's name after %");
    if (!TdlNames.isAffixKeyword(in.text(start + 1, in.offset()))) {
      in.rewind(start);
      return "";
    }
    StringBuilder affix = new StringBuilder("%").append(Names.fold(keyword));
    do {
      affix.append(' ').append(pair("an affix pattern such as (* s)"));
    } while (in.peek() == '(');
    return affix.toString();
  }

  private String pair(String expected) throws IOException {
    if (in.peek() != '(') {
      throw in.unexpected(expected);
    }
    int start = in.offset();
    String pair = in.through(')', "pattern");
    if (Affixes.pairs(pair).isEmpty()) {
      throw in.error(start, "expected " + expected + ", but found " + pair);
    }
    return pair;
  }

  private Directive letterSet() throws IOException {
    int start = in.offset();
    in.skip(1);
    in.expect("(", "'(' to begin a letter set or wild card");
    if (!in.accept("wild-card")) {
      in.expect("letter-set", "letter-set or wild-card");
    }
    String letters = pair("a variable and its letters, such as (!v aeiou)");
    in.expect(")", "')'");
    return directive(Kind.LETTER_SET, start, letters);
  }

  private @Nullable Statement directive() throws IOException {
    int start = in.offset();
    Kind kind;
    String argument = "";
    if (in.accept(":include")) {
      if (in.peek() != '"') {
        throw in.unexpected("a file's name in quotes");
      }
      kind = Kind.INCLUDE;
      argument = in.quoted("\"");
    } else if (in.accept(":end")) {
      kind = Kind.END;
      environment();
    } else if (!in.accept(":begin")) {
      return skip(start, in.unexpected(":begin, :end or :include"));
    } else {
      kind = environment();
      if (in.accept(":status")) {
        in.peek();
        argument = Names.fold(in.name("a status"));
      }
    }
    in.expect(".", "'.'");
    return directive(kind, start, argument);
  }

  private Directive directive(Kind kind, int start, String argument) {
    return new Directive(kind, in.text(start, in.offset()), argument, in.position(start));
  }

  private Kind environment() throws IOException {
    if (in.accept(":type")) {
      return Kind.BEGIN_TYPES;
    }
    in.expect(":instance", ":type or :instance");
    return Kind.BEGIN_INSTANCES;
  }
}
