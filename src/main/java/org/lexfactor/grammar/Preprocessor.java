package org.lexfactor.grammar;

import java.util.Map;
import java.util.Set;
import org.lexfactor.grammar.Config.NamedFile;

/**
 * The files of rules by which a grammar splits sentences.
 *
 * @param modules those that the grammar loads, by their names in lower case
 * @param active the names of the modules that are applied where a rule calls them
 */
public record Preprocessor(NamedFile main, Map<String, NamedFile> modules, Set<String> active) {}
