package org.lexfactor.grammar;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.format.tdl.SettingsReader;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.names.Names;
import org.lexfactor.nodes.ListTypes;

/** The settings in an ACE configuration file. */
public final class AceConfig {
  private static final String TOP = "grammar-top";
  private static final Pattern SETS_TOP = Pattern.compile("(?im)^\\s*+grammar-top\\s*:=");
  private static final Pattern INCLUDES =
      Pattern.compile("(?im)^\\s*+(?:include\\s+\"|:begin\\s+:config)");

  private static final Pattern LIKE_A_FILE = Pattern.compile(".*(?:/.*|\\.\\p{Alpha}\\w*)");
  private static final Pattern TAKES_FILES =
      Pattern.compile(
          "grammar-top|version|preprocessor|.*-(?:code|labels|model)|(?:generation-.*|idiom|cleanup)-rules");

  /** A setting's words, and the file that sets it, to which their paths are relative. */
  public record Setting(
      String name, List<SettingsReader.Word> words, Path file, Position position) {
    public List<String> values() {
      return words.stream().map(SettingsReader.Word::text).toList();
    }

    /** Returns the file that one of the values stands for, if it stands for one. */
    public Optional<Path> fileOf(String value) {
      boolean namesFile =
          TAKES_FILES.matcher(name).matches()
              || (LIKE_A_FILE.matcher(value).matches() && !name.equals("orth-path"));
      return namesFile ? Optional.of(resolve(value)) : Optional.empty();
    }

    public List<Path> files() {
      return values().stream().flatMap(value -> fileOf(value).stream()).toList();
    }

    private Path resolve(String value) {
      return GrammarFiles.included(file, value, position);
    }
  }

  /** TDL that stands in the configuration, and the file to which its includes are relative. */
  public record Block(SettingsReader.Block tdl, Path file) {}

  private final Map<String, Setting> settings = new LinkedHashMap<>();
  private final List<Block> blocks = new ArrayList<>();
  private final Path file;
  private final Warnings warnings;

  AceConfig(Path named, GrammarFiles files, Warnings warnings) {
    this.warnings = warnings;
    file = Files.isDirectory(named) ? ConfigFinder.inFolder(named) : named;
    String text = files.peek(file);
    if (!recognizes(text) && !text.contains(":include")) {
      throw ConfigFinder.notAConfig(file, text);
    }
    read(file, new Position(file.toString(), 0, 0), files);
    if (values(TOP).isEmpty()) {
      throw ConfigFinder.notAConfig(file, text);
    }
    settings.values().forEach(setting -> setting.files().forEach(files::note));
  }

  static boolean recognizes(String text) {
    return setsTop(text) || INCLUDES.matcher(text).find();
  }

  static boolean setsTop(String text) {
    return SETS_TOP.matcher(text).find();
  }

  private void read(Path part, Position from, GrammarFiles files) {
    files.read(
        part,
        from,
        input -> {
          SettingsReader reader = new SettingsReader(input);
          for (SettingsReader.Part next = reader.next(); next != null; next = reader.next()) {
            if (next instanceof SettingsReader.Line line) {
              follow(line, part, files);
            } else {
              blocks.add(new Block((SettingsReader.Block) next, part));
            }
          }
        });
  }

  private void follow(SettingsReader.Line line, Path part, GrammarFiles files) {
    String first = Names.fold(line.text(0));
    List<SettingsReader.Word> words = line.words();
    if (line.text(1).equals(":=")) {
      settings.put(
          first, new Setting(first, words.subList(2, words.size()), part, line.position()));
    } else if (words.size() == 2 && first.matches(":?include")) {
      read(GrammarFiles.included(part, line.text(1), line.position()), line.position(), files);
    } else if (!words.isEmpty() && !first.matches(":begin|:end")) {
      warnings
          .about(Topic.EMPTY_STATEMENTS)
          .warn(line.position(), "this statement sets nothing, and is skipped");
    }
  }

  public Path file() {
    return file;
  }

  /** Returns the file that includes the grammar's others. */
  public Path top() {
    return requireNonNull(settings.get(TOP)).files().get(0);
  }

  public Collection<Setting> settings() {
    return Collections.unmodifiableCollection(settings.values());
  }

  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  public List<String> values(String name) {
    Setting setting = settings.get(name);
    return setting == null ? List.of() : setting.values();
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

  /** Returns the file that a setting names, which must have a value. */
  public Path file(String name) {
    Setting setting = requireNonNull(settings.get(name));
    return setting.resolve(setting.values().get(0));
  }

  /** Returns what a row of irregular forms leaves off the name of its rule. */
  public String irregularRuleSuffix() {
    return value("irregular-form-rule-suffix", "");
  }

  public Position position(String name) {
    Setting setting = settings.get(name);
    return setting == null ? new Position(file.toString(), 1, 1) : setting.position;
  }

  /** Returns the tables of irregular forms. If none is named, ACE looks one folder up. */
  List<Path> irregularTables() {
    Setting named = settings.get("irregular-forms");
    if (named != null && !named.words.isEmpty()) {
      return named.values().stream().map(named::resolve).toList();
    }
    Setting top = requireNonNull(settings.get(TOP));
    Path usual = GrammarFiles.included(top.file, "../irregs.tab", top.position);
    return Files.isRegularFile(usual) ? List.of(usual) : List.of();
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
