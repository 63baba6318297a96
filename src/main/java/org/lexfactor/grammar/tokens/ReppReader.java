package org.lexfactor.grammar.tokens;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.grammar.Config.NamedFile;
import org.lexfactor.grammar.Preprocessor;
import org.lexfactor.grammar.files.GrammarFiles;
import org.lexfactor.grammar.files.Includes;
import org.lexfactor.grammar.tokens.MaskedText.Piece;
import org.lexfactor.grammar.tokens.Repp.Step;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Topic;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Reads a preprocessor's main file, the active modules that it calls, and what they include. */
final class ReppReader {
  /** A group's number, or a backslash that stands for itself. */
  private static final Pattern REFERENCE = Pattern.compile("\\\\(?:([1-9]\\d?)|\\\\)");

  private record OpenGroup(List<Step> steps, Position position) {}

  private final Preprocessor preprocessor;
  private final GrammarFiles files;
  private final Warnings warnings;
  private final Map<String, Module> modules = new HashMap<>();

  /** Modules may call each other, so each is read only when its caller has been. */
  private final Deque<Module> unread = new ArrayDeque<>();

  private final Module main;
  private Pattern separator = Pattern.compile("[ \\t]+");

  ReppReader(Preprocessor preprocessor, GrammarFiles files, Warnings warnings) {
    this.preprocessor = preprocessor;
    this.files = files;
    this.warnings = warnings.about(Topic.PREPROCESSOR);
    main = new Module(preprocessor.main());
  }

  Repp read() {
    while (!unread.isEmpty()) {
      unread.remove().read();
    }
    return new Repp(main.steps, separator);
  }

  private void skip(String what, Position position) {
    warnings.warn(position, what + " is not applied, so the parser may split sentences otherwise");
  }

  /** Returns the steps of a module, which are none unless the grammar makes it active. */
  private List<Step> module(String name, Path caller, Position position) {
    String key = Names.fold(name);
    NamedFile named = preprocessor.modules().get(key);
    boolean isActive = preprocessor.active().contains(key);
    if (named == null && (isActive || Includes.moduleBeside(caller, name).isEmpty())) {
      skip("the module " + name + ", which the grammar does not load,", position);
    }
    if (named == null || !isActive) {
      return List.of();
    }
    return modules.computeIfAbsent(key, first -> new Module(named)).steps;
  }

  /** The rules of one file and of those that it includes. Its groups' numbers are its own. */
  private final class Module {
    final List<Step> steps = new ArrayList<>();
    private final NamedFile source;
    private final Map<String, List<Step>> groups = new HashMap<>();
    private final Set<String> defined = new HashSet<>();
    private final Map<String, Position> called = new LinkedHashMap<>();
    private final Deque<OpenGroup> open = new ArrayDeque<>();

    Module(NamedFile source) {
      this.source = source;
      unread.add(this);
    }

    void read() {
      open.push(new OpenGroup(steps, Position.NONE));
      read(source.file(), source.position());
      if (open.size() > 1) {
        warnings.warn(
            open.element().position, "no line # ends this group, so it has all the rules after it");
      }
      called.keySet().removeAll(defined);
      called.forEach(
          (group, position) ->
              skip("the group " + group + ", which this file does not define,", position));
    }

    private void read(Path file, Position from) {
      if (!Files.isRegularFile(file)) {
        skip(file + ", which is missing,", from);
        return;
      }
      files.read(
          file,
          from,
          input -> {
            int number = 0;
            for (String line : input.text().lines().toList()) {
              Position position = new Position(input.name(), ++number, 1);
              if (!line.isBlank()) {
                follow(line.charAt(0), line.substring(1), file, position);
              }
            }
          });
    }

    private void follow(char operator, String rest, Path file, Position position) {
      List<Step> current = open.element().steps;
      switch (operator) {
        case ';', '@' -> {}
        case ':' -> setSeparator(pattern(rest, position), position);
        case '!' -> current.add(rewrite(rest, position));
        case '=' -> current.add(new Repp.Mask(pattern(rest, position)));
        case '#' -> openOrClose(rest.strip(), position);
        case '>' -> current.add(call(rest.strip(), file, position));
        case '<' -> read(GrammarFiles.included(file, rest.strip(), position), position);
        default -> skip("this line", position);
      }
    }

    private void setSeparator(Pattern pattern, Position position) {
      if (equals(main)) {
        separator = pattern;
      } else if (!pattern.pattern().equals(separator.pattern())) {
        skip("a module's own tokenization pattern", position);
      }
    }

    private Step call(String name, Path file, Position position) {
      if (!name.matches("\\d+")) {
        return new Repp.Call(module(name, file, position), /* repeats= */ false);
      }
      called.putIfAbsent(name, position);
      return new Repp.Call(group(name), /* repeats= */ true);
    }

    /** A group may be called before it is defined. */
    private List<Step> group(String number) {
      return groups.computeIfAbsent(number, first -> new ArrayList<>());
    }

    private void openOrClose(String number, Position position) {
      if (number.isEmpty() && open.size() == 1) {
        throw new LexiconException(position, "this line ends a group, but none has begun");
      }
      if (number.isEmpty()) {
        open.pop();
        return;
      }
      if (!defined.add(number)) {
        warnings.warn(position, "the group " + number + " is defined twice; it gets both parts");
      }
      open.push(new OpenGroup(group(number), position));
    }
  }

  /** Tabs end a field, but a space at its end belongs to the pattern. */
  private static Pattern pattern(String field, Position position) {
    return PerlPattern.compile(CharMatcher.is('\t').trimTrailingFrom(field), position);
  }

  private static Step rewrite(String rule, Position position) {
    List<String> sides = Splitter.onPattern("\t+").limit(2).splitToList(rule);
    if (sides.size() < 2) {
      throw new LexiconException(
          position, "a rewrite rule needs a tab between its pattern and its replacement");
    }
    Pattern pattern = pattern(sides.get(0), position);
    return new Repp.Rewrite(pattern, pieces(sides.get(1), pattern.matcher("").groupCount()));
  }

  /** Where the pattern has no twelfth group, {@code \12} is the first group and then a 2. */
  private static List<Piece> pieces(String replacement, int groups) {
    List<Piece> pieces = new ArrayList<>();
    int done = 0;
    for (Matcher reference = REFERENCE.matcher(replacement); reference.find(); ) {
      String before = replacement.substring(done, reference.start());
      done = reference.end();
      if (reference.group(1) == null) {
        pieces.add(new Piece(before + '\\', 0));
      } else {
        int group = Integer.parseInt(reference.group(1));
        if (group > groups && group > 9) {
          group /= 10;
          done--;
        }
        pieces.add(new Piece(before, group > groups ? 0 : group));
      }
    }
    pieces.add(new Piece(replacement.substring(done), 0));
    return List.copyOf(pieces);
  }
}
