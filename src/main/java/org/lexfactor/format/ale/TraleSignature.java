package org.lexfactor.format.ale;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;

/** Reads TRALE's signature file, where a type is indented below its supertype. */
final class TraleSignature {
  private static final String NAME = "'(?:[^'\\r\\n]++|'')++'|[^\\s:%()',]++";
  private static final Pattern COMMENT_OR_NAME =
      Pattern.compile("('[^'\\r\\n]*+')|%[^\\r\\n]*+|/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);
  private static final Pattern HEADER = Pattern.compile("\\s*+type_hierarchy\\h*+\\R(?!\\s*+:)");
  private static final Pattern TYPE = Pattern.compile("&?+\\h*+(" + NAME + ")(?!\\h*+:)\\s*+");
  private static final Pattern FEATURE =
      Pattern.compile("(" + NAME + ")\\h*+:\\h*+(?:\\(a_\\b[^:]*\\)|(" + NAME + "))\\s*+");

  private record Ancestor(String type, int indentation) {}

  private final String file;
  private final Declarations declarations;
  private final Deque<Ancestor> ancestors = new ArrayDeque<>();

  TraleSignature(String file, Declarations declarations) {
    this.file = file;
    this.declarations = declarations;
  }

  static boolean recognizes(String text) {
    return text.contains("type_hierarchy") && HEADER.matcher(withoutComments(text)).lookingAt();
  }

  // Blanks take the comments' place, so that lines and columns stay.
  private static String withoutComments(String text) {
    return COMMENT_OR_NAME
        .matcher(text)
        .replaceAll(m -> m.group(1) != null ? "$1" : m.group().replaceAll("[^\\t\\r\\n]", " "));
  }

  void read(String text) {
    List<String> lines = withoutComments(text).lines().toList();
    int header = 0;
    while (lines.get(header).isBlank()) {
      header++;
    }
    for (int i = header + 1; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.strip().equals(".")) {
        return;
      }
      if (!line.isBlank()) {
        line(line, i + 1);
      }
    }
    throw new LexiconException(
        new Position(file, lines.size(), 1), "the signature must end with a line that holds a dot");
  }

  private void line(String line, int number) {
    int at = line.length() - line.stripLeading().length();
    Matcher type = TYPE.matcher(line).region(at, line.length());
    // A line that starts with a feature goes on with the type before it.
    if (type.lookingAt()) {
      type(name(type.group(1)), Ale.indentation(line), new Position(file, number, at + 1));
      at = type.end();
    }
    Matcher feature = FEATURE.matcher(line);
    for (; at < line.length(); at = feature.end()) {
      Position position = new Position(file, number, at + 1);
      if (ancestors.isEmpty() || !feature.region(at, line.length()).lookingAt()) {
        throw new LexiconException(
            position, ancestors.isEmpty() ? "expected bot" : "expected feature:type");
      }
      String value = feature.group(2) == null ? Ale.ANY_ATOM : name(feature.group(2));
      declarations.feature(ancestors.element().type, name(feature.group(1)), value, position);
    }
  }

  private void type(String type, int indentation, Position position) {
    while (!ancestors.isEmpty() && ancestors.element().indentation >= indentation) {
      ancestors.pop();
    }
    if (!ancestors.isEmpty()) {
      declarations.subtype(ancestors.element().type, type, position);
    } else if (!type.equals(Ale.TOP)) {
      throw new LexiconException(position, type + " must be indented below bot");
    }
    declarations.declare(type, position);
    ancestors.push(new Ancestor(type, indentation));
  }

  private static String name(String written) {
    return written.startsWith("'") ? PrologScanner.unquote(written) : written;
  }
}
