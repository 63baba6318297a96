package org.lexfactor.grammar;

import java.nio.file.Path;
import java.util.List;
import org.lexfactor.fs.unify.TypeConstraints;

/**
 * A hierarchy, and the files that it came from.
 *
 * @param orthPath where its grammar has the spelling; empty if that is not known
 */
public record LoadedHierarchy(TypeConstraints types, List<Path> files, List<String> orthPath) {}
