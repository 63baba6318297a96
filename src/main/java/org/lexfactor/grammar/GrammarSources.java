package org.lexfactor.grammar;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;

/**
 * Where a grammar came from, for whoever copies it or must not overwrite it.
 *
 * @param files all that were read, and all that the configuration names or they include
 * @param definitions the places of the lexical entries and rules: for a rule its name in lower
 *     case, for an entry nothing
 */
public record GrammarSources(
    List<Path> files, Map<Position, String> definitions, @Nullable Charset encoding) {}
