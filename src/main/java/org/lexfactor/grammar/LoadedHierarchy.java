package org.lexfactor.grammar;

import java.nio.file.Path;
import java.util.List;
import org.lexfactor.fs.unify.TypeConstraints;

/** A hierarchy, and the files that it came from. */
public record LoadedHierarchy(TypeConstraints types, List<Path> files) {}
