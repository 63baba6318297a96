package org.lexfactor.tasks.export;

import com.google.common.base.Splitter;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.lexfactor.fs.graph.FeaturePath;
import org.lexfactor.fs.graph.Graph;
import org.lexfactor.grammar.AceConfig;
import org.lexfactor.grammar.LoadedGrammar;
import org.lexfactor.model.Entry;
import org.lexfactor.model.Position;
import org.lexfactor.model.Remedy;
import org.lexfactor.morphology.derive.Derivation;
import org.lexfactor.morphology.derive.Form;
import org.lexfactor.morphology.derive.State;
import org.lexfactor.morphology.rules.LexicalRule;
import org.lexfactor.morphology.rules.RuleSet;
import org.lexfactor.support.diagnostics.Quantity;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** Warns of whatever in a grammar will work otherwise once its rules are compiled. */
final class Caveats {
  private static final int MOST_NAMED = 10;

  /** The settings that know entries or rules by name, and what becomes of them. */
  private static final ImmutableMap<String, String> BY_NAME =
      ImmutableMap.of(
          "maxent-model", "ranks by the names of rules and entries, so its ranking will change",
          "ubertag-emission-path", "tags with chains of rules, so it needs training anew",
          "übertag-emission-path", "tags with chains of rules, so it needs training anew",
          "generation-ignore-rules",
              "no longer keeps the forms of compiled rules from the generator",
          "generation-ignore-lexemes",
              "names entries, and not the forms that were derived from them",
          "generation-ignore-signs", "names entries and rules, and not the forms that they gave");

  private static final String TOKENS = "lexicon-tokens-path";

  private static final String ROOTS = "parsing-roots";

  private final RuleSet ruleSet;
  private final LoadedGrammar grammar;
  private final FeaturePath tokens;
  private final List<Graph> roots;
  private final Cache<State, Boolean> isRoot = CacheBuilder.newBuilder().weakKeys().build();
  private final SortedSet<String> tokenless = new ConcurrentSkipListSet<>();
  private final SortedSet<String> inflected = new ConcurrentSkipListSet<>();
  private final SortedSet<String> opening = new ConcurrentSkipListSet<>();
  private final SortedSet<String> givingRoots = new ConcurrentSkipListSet<>();

  Caveats(RuleSet ruleSet) {
    this.ruleSet = ruleSet;
    grammar = ruleSet.grammar();
    tokens = new FeaturePath(grammar.aceConfig().values(TOKENS));
    roots = grammar.syntax().readingsOf(grammar.aceConfig().values(ROOTS), grammar.types());
  }

  /** Notes a derivation that becomes an entry. Several threads may do so. */
  void add(Derivation derivation, String name) {
    if (!name.equals(derivation.entry().name())) {
      inflected.add(derivation.entry().name());
    }
    if (derivation.rules().isEmpty()) {
      return;
    }
    Form form = derivation.form();
    String rule = Iterables.getLast(derivation.rules().names());
    if (tokens.in(form.state().reading().shape(), grammar.types().signature()) == null) {
      tokenless.add(rule);
    }
    if (form.hasOpenSpelling()) {
      opening.add(rule);
    }
    if (!roots.isEmpty() && !givingRoots.contains(rule) && isRoot(form)) {
      givingRoots.add(rule);
    }
  }

  /** A root that has a string of its own cannot be compared with a state's holes. */
  private boolean isRoot(Form form) {
    if (roots.stream().anyMatch(root -> !root.atoms().isEmpty())) {
      return ruleSet.unifiesWithAny(form.reading(), roots);
    }
    Boolean known = isRoot.getIfPresent(form.state());
    if (known == null) {
      known = ruleSet.unifiesWithAny(form.state().reading(), roots);
      isRoot.put(form.state(), known);
    }
    return known;
  }

  void warn(NeededFiles files, KeptRules kept, CompiledPart compiled, Warnings warnings) {
    AceConfig config = grammar.aceConfig();
    if (compiled.hasUnwanted()) {
      warnings.warn(
          Position.NONE,
          "the export also has forms that do not fit the description, since "
              + (kept.rules().isEmpty()
                  ? "phrase rules ask for them"
                  : "the kept rules need them"));
    }
    if (!givingRoots.isEmpty()) {
      warnings.warn(
          config.position(ROOTS),
          "ACE takes no bare entry for a sentence, so it will not parse the outputs of these rules"
              + " where they stand alone: "
              + String.join(", ", givingRoots),
          Remedy.KEEP_RULES);
    }
    if (!opening.isEmpty() && kept.rules().stream().anyMatch(LexicalRule::spells)) {
      warnings.warn(
          Position.NONE,
          "a kept affix may now follow a rule whose open spelling has been filled in: "
              + some(opening));
    }
    if (!tokenless.isEmpty()) {
      warnings.warn(
          config.position(TOKENS),
          "ACE puts an entry's tokens at "
              + tokens
              + ", which the outputs of some rules lack, so it may lose their analyses: "
              + some(tokenless),
          Remedy.KEEP_RULES);
    }
    if (!kept.areAll()) {
      warnOfSettings(files, warnings);
    }
  }

  private void warnOfSettings(NeededFiles files, Warnings warnings) {
    AceConfig config = grammar.aceConfig();
    if (!tokens.features().isEmpty()) {
      warnings.warn(
          config.position(TOKENS),
          "token mapping and lexical filtering now meet the rules' outputs as entries, which can cost analyses; compare some parses",
          Remedy.KEEP_RULES);
    }
    for (AceConfig.Setting setting : config.settings()) {
      if (BY_NAME.containsKey(setting.name())) {
        warnings.warn(setting.position(), setting.name() + " " + BY_NAME.get(setting.name()));
      } else if (setting.name().equals("generation-trigger-rules")) {
        setting
            .files()
            .forEach(file -> warnOfTriggers(files.textOf(file), setting.position(), warnings));
      }
    }
    if (!grammar.generics().isEmpty()) {
      warnings.warn(
          grammar.generics().get(0).position(),
          "the compiled rules no longer apply to the generic entries: "
              + some(Lists.transform(grammar.generics(), Entry::name)));
    }
  }

  private void warnOfTriggers(String rules, Position position, Warnings warnings) {
    Set<String> strings = new HashSet<>(Splitter.on('"').splitToList(Names.fold(rules)));
    List<String> triggered =
        inflected.stream().filter(name -> strings.contains(Names.fold(name))).toList();
    if (!triggered.isEmpty()) {
      warnings.warn(
          position,
          "generation-trigger-rules still bring in these entries, but not their derived forms: "
              + some(triggered));
    }
  }

  private static String some(Collection<String> names) {
    return Quantity.some(names, MOST_NAMED);
  }
}
