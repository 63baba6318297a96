package org.lexfactor.tasks.preprocess;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lexfactor.format.Edit;
import org.lexfactor.format.tdl.SettingsReader;
import org.lexfactor.grammar.AceConfig;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.grammar.Written;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;
import org.lexfactor.tasks.io.Formats;

/**
 * Follows the instances that have become several into the files that name them: ACE's settings and
 * lists, the irregular forms, and the LKB's start symbols. It warns of any other mention.
 */
final class References {
  private static final Pattern ROW = Pattern.compile("\\h*+\"?\\h*+(\\S+)\\h+(\\S+)\\h+(\\S+)");
  private static final Pattern LISTED_NAME = Pattern.compile("(?m)^\\h*+([^\\s;]\\S*+)\\h*+$");

  /** Lisp's comments, characters and strings; or else a name, without its package. */
  private static final Pattern WORD =
      Pattern.compile(
          ";.*|#\\|(?s:.*?)\\|#|#\\\\.|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?:[\\w-]*+:++)?+([^\\s()'`\",;|#]++)");

  /** What follows a variable that is set to a quoted name, or to a quoted list of names. */
  private static final Pattern QUOTED_VALUE =
      Pattern.compile(
          "(?i)(?:\\s|;.*+)*+(?:['`]|\\(quote\\s++)(\\((?:;.*+|[^();|#])*+\\)|[^\\s()|#]++)");

  /** These have no names of instances, or have them in statements that are followed one by one. */
  private static final Set<String> WITHOUT_NAMES = Set.of("tdl", "mtr", "rpp", "vpm", "smi");

  private final LoadedGrammar grammar;
  private final Splits splits;
  private final Path file;
  private final String text;
  private final ToIntFunction<Position> offsets;
  private final List<Edit> edits = new ArrayList<>();
  private final Set<String> notFollowed = new LinkedHashSet<>();

  private References(LoadedGrammar grammar, Splits splits, Path file, String text) {
    this.grammar = grammar;
    this.splits = splits;
    this.file = file;
    this.text = text;
    offsets = Edit.offsetsIn(text);
  }

  static List<Edit> follow(
      LoadedGrammar grammar, Splits splits, Path file, String text, Warnings warnings) {
    References references = new References(grammar, splits, file, text);
    references.follow();
    if (!references.notFollowed.isEmpty()) {
      warnings.warn(
          new Position(file.toString(), 0, 0),
          "this file names "
              + Quantity.some(references.notFollowed, 10)
              + ", which the copy has only under other names, such as "
              + Iterables.getFirst(
                  splits.namesForAny(references.notFollowed.iterator().next()), "none")
              + "; list those there too");
    }
    return references.edits;
  }

  private void follow() {
    Collection<AceConfig.Setting> settings =
        grammar.config() instanceof AceConfig ace ? ace.settings() : List.of();
    List<IrregularRow> rows =
        grammar.rules().stream()
            .flatMap(rule -> rule.rows().stream())
            .filter(row -> isHere(row.position()))
            .toList();
    if (!rows.isEmpty()) {
      rows.forEach(this::followRow);
    } else if (settings.stream().anyMatch(setting -> isHere(setting.position()))) {
      settings.stream().filter(setting -> isHere(setting.position())).forEach(this::followSetting);
    } else if (settings.stream()
        .anyMatch(setting -> setting.listsNames() && setting.files().contains(file))) {
      LISTED_NAME.matcher(text).results().forEach(this::followListed);
    } else if (!WITHOUT_NAMES.contains(Formats.extension(file))) {
      followWords();
    }
  }

  private boolean isHere(Position position) {
    return position.file().equals(file.toString());
  }

  private void followRow(IrregularRow row) {
    Matcher fields = ROW.matcher(text).region(offsets.applyAsInt(row.position()), text.length());
    List<String> rules = splits.namesFor(row.rule(), Written.RULES);
    if (rules.size() > 1 && fields.lookingAt()) {
      int suffix = grammar.config().irregularRuleSuffix().length();
      // In the LKB, the last row may end in the quote that closes the table.
      String stem =
          row.stem().endsWith("\"") ? fields.group(3) : fields.group(3).replaceFirst("\"$", "");
      String rows =
          rules.stream()
              .map(rule -> rule.substring(0, rule.length() - suffix))
              .collect(Collectors.joining(" " + stem + "\n" + fields.group(1) + " "));
      edits.add(new Edit(fields.start(2), fields.end(2), rows));
    }
  }

  private void followSetting(AceConfig.Setting setting) {
    for (SettingsReader.Word word : setting.words()) {
      List<String> values = splits.valuesFor(setting.name(), word.text());
      if (values.size() > 1) {
        int start = offsets.applyAsInt(word.position());
        int end = start + word.text().length() + (word.quoted() ? 2 : 0);
        edits.add(new Edit(start, end, String.join(" ", values)));
      }
    }
  }

  private void followWords() {
    Matcher value = QUOTED_VALUE.matcher(text);
    MatchResult start = null;
    for (MatchResult word : words()) {
      List<String> roots = splits.namesFor(word.group(1), Written.OTHERS);
      if (Names.same(word.group(1), "*start-symbol*", true)) {
        start = value.region(word.end(), text.length()).lookingAt() ? value.toMatchResult() : null;
      } else if (start == null || word.start() < start.start(1) || word.end() > start.end(1)) {
        note(word);
      } else if (grammar.types().isDisjunctive(word.group(1))) {
        throw new LexiconException(
            new Position(file.toString(), (int) text.substring(0, word.end()).lines().count(), 1),
            "the start symbol "
                + word.group(1)
                + " is a type with a disjunction, which holds only for instances; make it a root");
      } else if (roots.size() > 1) {
        String names = String.join(" ", roots);
        edits.add(
            new Edit(
                word.start(),
                word.end(),
                start.group(1).startsWith("(") ? names : "(" + names + ")"));
      }
    }
  }

  private List<MatchResult> words() {
    return WORD.matcher(text).results().filter(word -> word.group(1) != null).toList();
  }

  private void followListed(MatchResult name) {
    List<String> names = splits.namesForAny(name.group(1));
    if (!names.equals(List.of(name.group(1)))) {
      edits.add(new Edit(name.start(1), name.end(1), String.join("\n", names)));
    }
  }

  /** An entry may well have the name of one of Lisp's operators, such as <i>and</i>. */
  private void note(MatchResult word) {
    boolean isCalled =
        text.startsWith("(", word.start() - 1) && !text.startsWith("'", word.start() - 2);
    boolean isOperator = isCalled && splits.namesFor(word.group(1), Written.ENTRIES).size() > 1;
    if (splits.namesForAny(word.group(1)).size() > 1 && !isOperator) {
      notFollowed.add(word.group(1));
    }
  }
}
