package org.lexfactor.grammar;

import com.google.common.collect.Iterables;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Entry;
import org.lexfactor.model.LexiconException;
import org.lexfactor.model.Position;
import org.lexfactor.model.Term;
import org.lexfactor.model.Term.Text;
import org.lexfactor.model.support.Glob;
import org.lexfactor.model.support.Limits;
import org.lexfactor.model.support.Nodes;
import org.lexfactor.model.support.Warnings;
import org.lexfactor.unify.FeaturePath;
import org.lexfactor.unify.Graph;
import org.lexfactor.unify.Readings;
import org.lexfactor.unify.TypeSystem;

/** What compiling needs of a DELPH-IN grammar: its types, entries and lexical rules. */
public final class Grammar {
  private final TypeSystem types;
  private final List<Entry> entries;
  private final List<LexicalRule> rules = new ArrayList<>();
  private final Set<Term> strings = new HashSet<>();
  private final Orthography orthography;

  /** Loads the grammar of an ACE configuration, without the rules that match a glob. */
  public Grammar(
      Path configFile, List<Glob> skipped, @Nullable Charset encoding, Warnings warnings) {
    Sources sources = new Sources(encoding, warnings);
    AceConfig config = new AceConfig(configFile, sources);
    Definitions definitions = Types.definitions(config, sources, true, warnings);
    types = Types.of(config, definitions, warnings);
    entries = List.copyOf(definitions.entries.values());
    orthography =
        new Orthography(config.required("orth-path"), config.position("orth-path"), types);

    Irregulars irregulars = new Irregulars(definitions.rules.keySet(), warnings);
    config
        .files("irregular-forms")
        .forEach(file -> sources.read(file, config.position("irregular-forms"), irregulars::read));
    Readings readings = new Readings(types, Limits.READINGS, Warnings.IGNORE);
    for (Entry rule : definitions.rules.values()) {
      if (skipped.stream().noneMatch(glob -> glob.matches(rule.name(), true))) {
        Spelling spelling =
            rule.affix().isEmpty()
                ? null
                : new Spelling(rule, definitions.letterSets, irregulars.of(rule), warnings);
        addRule(rule, spelling, readings, warnings);
      }
    }
    for (Glob glob : skipped) {
      if (definitions.rules.keySet().stream().noneMatch(name -> glob.matches(name, true))) {
        warnings.warn(Position.NONE, "no lexical rule matches --skip-rule " + glob);
      }
    }
    for (Entry definition :
        Iterables.concat(definitions.types, definitions.addenda, definitions.rules.values())) {
      Nodes.forEachTerm(
          definition.root(),
          term -> {
            if (term instanceof Text) {
              strings.add(term);
            }
          });
    }
  }

  private void addRule(
      Entry rule, @Nullable Spelling spelling, Readings readings, Warnings warnings) {
    Readings.Instance instance = readings.ofInstance(rule);
    if (instance.readings().isEmpty()) {
      throw new LexiconException(
          rule.position(),
          "the constraint of " + rule.name() + " cannot be met: " + instance.clash());
    }
    FeaturePath input = new FeaturePath(List.of("ARGS", types.lists().first()));
    for (Graph graph : instance.readings()) {
      int[] path = input.in(graph.shape(), types.signature());
      if (path == null) {
        warnings.warn(
            rule.position(), rule.name() + " has no " + input + ", so it applies to nothing");
      } else {
        rules.add(new LexicalRule(rule.name(), graph, graph.shape().follow(path), spelling));
      }
    }
  }

  public TypeSystem types() {
    return types;
  }

  public List<Entry> entries() {
    return entries;
  }

  public List<String> orthPath() {
    return orthography.path();
  }

  List<LexicalRule> rules() {
    return rules;
  }

  Orthography orthography() {
    return orthography;
  }

  /**
   * Tells whether no type or rule has this string, so that any other such string would do as well.
   */
  boolean isForeign(Term atom) {
    return atom instanceof Text && !strings.contains(atom);
  }
}
