package org.lexfactor.grammar;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import org.jspecify.annotations.Nullable;
import org.lexfactor.diagnostics.Quantity;
import org.lexfactor.diagnostics.Topic;
import org.lexfactor.diagnostics.Warnings;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.names.Names;
import org.lexfactor.nodes.Nodes;
import org.lexfactor.spelling.IrregularRow;
import org.lexfactor.spelling.IrregularTable;
import org.lexfactor.spelling.LetterSet;
import org.lexfactor.unify.TypeConstraints;

/** Loads the grammar of an ACE configuration, and warns of all that it passes over. */
public final class GrammarLoader {
  /** Settings and kinds of instance by which ACE takes or gives other forms than the rules make. */
  private static final List<String> FILTERING_SETTINGS =
      List.of(
          "token-mapping",
          "generation-ignore-lexemes",
          "generation-ignore-rules",
          "generation-ignore-signs");

  private static final String FILTERING_RULES = "lexical-filtering-rule";

  private final Warnings warnings;
  private final GrammarFiles files;
  private final AceConfig config;
  private final Definitions definitions;

  private GrammarLoader(Path grammar, @Nullable Charset encoding, Warnings warnings) {
    this.warnings = warnings;
    files = new GrammarFiles(encoding, warnings);
    config = new AceConfig(grammar, files, warnings);
    definitions =
        HierarchyLoader.definitions(config, files, Definitions.Scope.WHOLE_GRAMMAR, warnings);
  }

  /** Loads from a configuration, or from a folder that has one. */
  public static LoadedGrammar load(Path grammar, @Nullable Charset encoding, Warnings warnings) {
    return new GrammarLoader(grammar, encoding, warnings).load();
  }

  private LoadedGrammar load() {
    TypeConstraints types = HierarchyLoader.of(config, definitions, warnings);
    LoadedGrammar grammar =
        new LoadedGrammar(
            config,
            types,
            new OrthPath(config.required("orth-path"), config.position("orth-path"), types),
            List.copyOf(definitions.entries.values()),
            List.copyOf(definitions.generics.values()),
            new Syntax(definitions.others(Definitions.PHRASE_RULES), definitions.others("")),
            rules(),
            LetterSet.byVariable(definitions.letterSets),
            mentionedStrings(),
            definitions.symbols,
            maxAffixes(),
            definitions.redefinitions(),
            new GrammarSources(files.all(), definitions.places, files.encoding()));
    warnOfFilters();
    return grammar;
  }

  private List<RuleDefinition> rules() {
    ListValuedMap<String, IrregularRow> rows = new ArrayListValuedHashMap<>();
    for (IrregularRow row : irregularRows()) {
      String rule = Names.fold(row.rule());
      if (!rows.containsKey(rule) && !definitions.rules.containsKey(rule)) {
        warnings
            .about(Topic.IRREGULAR_ROWS)
            .warn(
                row.position(),
                "the irregular form "
                    + row.form()
                    + " names "
                    + row.rule()
                    + ", which is no lexical rule");
      }
      rows.put(rule, row);
    }
    return definitions.rules.entrySet().stream()
        .map(rule -> new RuleDefinition(rule.getValue(), List.copyOf(rows.get(rule.getKey()))))
        .toList();
  }

  private List<IrregularRow> irregularRows() {
    List<IrregularRow> rows = new ArrayList<>();
    Position setting = config.position("irregular-forms");
    String suffix = config.irregularRuleSuffix();
    for (Path table : config.irregularTables()) {
      if (Files.exists(table)) {
        files.read(
            table, setting, input -> rows.addAll(IrregularTable.read(input, suffix, warnings)));
      } else {
        warnings.warn(setting, "there is no " + table + ", so its irregular forms are missing");
      }
    }
    return rows;
  }

  private Set<String> mentionedStrings() {
    Set<String> strings = new HashSet<>();
    for (Entry definition :
        Iterables.concat(definitions.types, definitions.addenda, definitions.rules.values())) {
      strings.addAll(Nodes.strings(definition.root()));
    }
    return strings;
  }

  private OptionalInt maxAffixes() {
    String name = "ortho-max-rules";
    Integer limit = Ints.tryParse(config.value(name, ""));
    if (limit == null && !config.values(name).isEmpty()) {
      warnings.warn(config.position(name), name + " is no whole number, and is ignored");
    }
    return limit == null ? OptionalInt.empty() : OptionalInt.of(Math.max(limit - 1, 0));
  }

  private void warnOfFilters() {
    List<String> unused = new ArrayList<>();
    for (String setting : FILTERING_SETTINGS) {
      if (!config.value(setting, "no").matches("(?i)no|false|disabled|off")) {
        unused.add(setting);
      }
    }
    if (!definitions.generics.isEmpty()) {
      unused.add(Quantity.of(definitions.generics.size(), "generic entry"));
    }
    int filters = definitions.others(FILTERING_RULES).size();
    if (filters > 0) {
      unused.add(Quantity.of(filters, "lexical filtering rule"));
    }
    if (!unused.isEmpty()) {
      warnings.warn(
          new Position(config.file().toString(), 0, 0),
          "ACE may take or give other forms, since lexfactor does not apply "
              + String.join(", ", unused));
    }
  }
}
