package org.lexfactor.grammar;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.support.ListTypes;
import org.lexfactor.model.support.Names;

/** The settings in an ACE configuration file. */
final class AceConfig {
  private static final Pattern TOKEN =
      Pattern.compile(";[^\\r\\n]*+|#\\|(?s:.*?)\\|#|\"([^\"]*+)\"|:=|(?:[^\\s;\":]|:(?!=))++");
  private static final Pattern MARK =
      Pattern.compile("(?im)^\\s*+(?:grammar-top\\s*:=|include\\s+\")");

  private record Setting(List<String> values, Path file, Position position) {}

  private final Map<String, Setting> settings = new HashMap<>();
  private final List<Path> typeFiles = new ArrayList<>();
  private final Path file;
  private String block = "";

  AceConfig(Path file, Sources sources) {
    this.file = file;
    read(file, new Position(file.toString(), 0, 0), sources);
  }

  static boolean recognizes(String text) {
    return MARK.matcher(text).find();
  }

  private void read(Path file, Position from, Sources sources) {
    sources.read(file, from, input -> parse(input.text(), file, sources));
  }

  private void parse(String text, Path file, Sources sources) {
    List<String> words = new ArrayList<>();
    int line = 1;
    int counted = 0;
    Position position = Position.NONE;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      String word = token.group();
      if (word.startsWith(";") || word.startsWith("#|")) {
        continue;
      }
      if (words.isEmpty()) {
        line += (int) (text.substring(counted, token.start()) + ".").lines().count() - 1;
        counted = token.start();
        int lineStart = Math.max(text.lastIndexOf('\n', counted), text.lastIndexOf('\r', counted));
        position = new Position(file.toString(), line, counted - lineStart);
      }
      boolean last = token.group(1) == null && word.endsWith(".");
      if (!word.equals(".")) {
        words.add(
            token.group(1) != null
                ? token.group(1)
                : word.substring(0, word.length() - (last ? 1 : 0)));
      }
      if (last) {
        store(words, file, position, sources);
        words.clear();
      }
    }
    store(words, file, position, sources);
  }

  private void store(List<String> words, Path file, Position position, Sources sources) {
    if (words.size() >= 2 && words.get(1).equals(":=")) {
      settings.put(
          Names.fold(words.get(0)),
          new Setting(List.copyOf(words.subList(2, words.size())), file, position));
    } else if (words.size() == 2 && words.get(0).matches(":?include")) {
      Path included = Sources.included(file, words.get(1), position);
      if (block.isEmpty()) {
        read(included, position, sources);
      } else if (block.equals(":type") && Files.exists(included)) {
        typeFiles.add(included);
      }
    } else if (words.size() >= 2 && words.get(0).matches(":begin|:end")) {
      block = words.get(0).equals(":begin") ? words.get(1) : "";
    }
  }

  /** Returns the files of types that the configuration itself includes. */
  List<Path> typeFiles() {
    return typeFiles;
  }

  List<String> values(String name) {
    Setting setting = settings.get(name);
    return setting == null ? List.of() : setting.values;
  }

  String value(String name, String usual) {
    return values(name).isEmpty() ? usual : values(name).get(0);
  }

  List<String> required(String name) {
    if (values(name).isEmpty()) {
      throw new LexiconException(position(name), "this ACE configuration does not set " + name);
    }
    return values(name);
  }

  Position position(String name) {
    Setting setting = settings.get(name);
    return setting == null ? new Position(file.toString(), 1, 1) : setting.position;
  }

  /** Returns the files that a setting names, which are relative to the file that sets it. */
  List<Path> files(String name) {
    return values(name).stream()
        .map(
            value ->
                Sources.included(requireNonNull(settings.get(name)).file, value, position(name)))
        .toList();
  }

  ListTypes lists() {
    ListTypes usual = ListTypes.DEFAULT;
    return new ListTypes(
        value("list-type", usual.list()),
        value("cons-type", usual.cons()),
        value("null-type", usual.nil()),
        value("diff-list-type", usual.diffList()),
        usual.first(),
        usual.rest());
  }
}
