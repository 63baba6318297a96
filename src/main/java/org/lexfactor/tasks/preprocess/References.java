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
import org.lexfactor.grammar.lkb.Script;
import org.lexfactor.grammar.spelling.IrregularRow;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.tasks.io.Formats;

/**
 * Follows the instances that have become several into the files that name them: ACE's settings and
 * lists, the irregular forms, and the LKB's start symbols. It warns of any other mention.
 */
final class References {
  private static final Pattern ROW = Pattern.compile("\\h*+\"?\\h*+(\\S+)\\h+(\\S+)\\h+(\\S+)");
  private static final Pattern LISTED_NAME = Pattern.compile("(?m)^\\h*+([^\\s;]\\S*+)\\h*+$");
  private static final Pattern WORD = Pattern.compile(";.*|([^\\s()'\";,]++)");

  /** A quoted symbol or list of Lisp, and what it is the value of. Comments are passed over. */
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?i);.*|(\\*start-symbol\\*\\s++)?'(\\((?:;.*+|[^();]++|\\([^()]*+\\))*+\\)|[^\\s()]++)");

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
      LISTED_NAME
          .matcher(text)
          .results()
          .forEach(name -> replace(name, splits.namesForAny(name.group(1)), "\n"));
    } else if (settings.isEmpty() && Script.recognizes(text)) {
      QUOTED
          .matcher(text)
          .results()
          .filter(found -> found.group(2) != null)
          .forEach(this::followLisp);
    } else if (!WITHOUT_NAMES.contains(Formats.extension(file))) {
      words(0, text.length()).forEach(this::note);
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

  private void followLisp(MatchResult quoted) {
    for (MatchResult word : words(quoted.start(2), quoted.end(2))) {
      List<String> roots = splits.namesFor(word.group(1), Written.OTHERS);
      if (quoted.group(1) == null) {
        note(word);
      } else if (quoted.group(2).startsWith("(")) {
        replace(word, roots, " ");
      } else if (roots.size() > 1) {
        edits.add(new Edit(word.start(1), word.end(1), "(" + String.join(" ", roots) + ")"));
      }
    }
  }

  private List<MatchResult> words(int start, int end) {
    return WORD.matcher(text)
        .region(start, end)
        .results()
        .filter(word -> word.group(1) != null)
        .toList();
  }

  private void replace(MatchResult name, List<String> names, String separator) {
    if (!names.equals(List.of(name.group(1)))) {
      edits.add(new Edit(name.start(1), name.end(1), String.join(separator, names)));
    }
  }

  private void note(MatchResult word) {
    if (splits.namesForAny(word.group(1)).size() > 1) {
      notFollowed.add(word.group(1));
    }
  }
}
