package org.lexfactor.grammar;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.lexfactor.model.Entry;
import org.lexfactor.spelling.LetterSet;
import org.lexfactor.unify.TypeConstraints;

/**
 * What deriving needs of a DELPH-IN grammar.
 *
 * @param generics the entries for unknown words, which have no spelling of their own
 * @param mentionedStrings the strings in types and rules; no other would do in their place
 * @param maxAffixes the most spelling rules that the configuration allows in a chain
 */
public record LoadedGrammar(
    AceConfig config,
    TypeConstraints types,
    OrthPath orthPath,
    List<Entry> entries,
    List<Entry> generics,
    Syntax syntax,
    List<RuleDefinition> rules,
    Map<String, LetterSet> letterSets,
    Set<String> mentionedStrings,
    Symbols symbols,
    OptionalInt maxAffixes,
    List<Redefinition> redefinitions,
    GrammarSources sources) {
  /** Returns the name of the grammar's folder, for a title. */
  public String name() {
    Path folder = config.top().toAbsolutePath().normalize().getParent();
    return folder == null || folder.getFileName() == null
        ? "grammar"
        : folder.getFileName().toString();
  }
}
