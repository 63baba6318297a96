package org.lexfactor.format.tdl.classes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.names.Names;

/** The classes that a file has defined so far. */
public final class ClassTable {
  private final Map<String, TdlClass> classes = new LinkedHashMap<>();
  private long writtenTerms;

  public @Nullable TdlClass get(String name) {
    return classes.get(Names.fold(name));
  }

  public Set<String> names() {
    return classes.keySet();
  }

  public void add(String name, TdlClass added, long termsAsWritten) {
    classes.put(Names.fold(name), added);
    writtenTerms += termsAsWritten;
  }

  /** The limit is on growth, so that a class may be as large as any entry. */
  public long mostUnfoldedTerms() {
    return writtenTerms + Limits.UNFOLDED_TERMS;
  }
}
