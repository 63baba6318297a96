package org.lexfactor.format.tdl.classes;

import com.google.common.collect.Maps;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.Limits;
import org.lexfactor.support.names.Names;

/** The classes that a file has defined so far. */
public final class ClassTable {
  private final Map<String, TdlClass> classes = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private long writtenTerms;

  public @Nullable TdlClass get(String name) {
    return classes.get(Names.fold(name));
  }

  public void noteUse(String name) {
    used.add(Names.fold(name));
  }

  public List<Position> unusedWithoutParameters() {
    return Maps.filterKeys(classes, name -> !used.contains(name)).values().stream()
        .filter(unused -> unused.parameters() == 0)
        .map(TdlClass::position)
        .toList();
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
