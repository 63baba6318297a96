package org.lexfactor.format.tdl.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.lexfactor.nodes.FilledStrings;

/** The strings of each member of a class, by slot. */
final class ClassRows {
  /** Members whose strings differ only in the letters in some gaps. */
  private record Alike(Binding binding, List<String> frames, List<List<String>> letters) {}

  private final List<List<String>> all = new ArrayList<>();
  private final List<List<String>> single = new ArrayList<>();
  private final List<Alike> groups = new ArrayList<>();
  private final IdentityHashMap<List<String>, Alike> byFrames = new IdentityHashMap<>();

  void add(Binding binding, List<String> strings) {
    all.add(binding.row(strings));
    if (!(strings instanceof FilledStrings filled)) {
      single.add(binding.row(strings));
      return;
    }
    Alike alike = byFrames.get(filled.frames());
    if (alike == null || !alike.binding.equals(binding)) {
      alike = new Alike(binding, filled.frames(), new ArrayList<>());
      groups.add(alike);
      byFrames.put(filled.frames(), alike);
    }
    alike.letters.add(filled.letters());
  }

  List<List<String>> all() {
    return Collections.unmodifiableList(all);
  }

  /** Returns a few rows, such that parameters which build these build all. */
  List<List<String>> examples(PlainTdl tdl) {
    List<List<String>> examples = new ArrayList<>(single);
    for (Alike alike : groups) {
      for (List<String> letters :
          alike.letters.size() > 2
              ? new Parameters(alike.letters, tdl).unknowns()
              : alike.letters) {
        examples.add(alike.binding.row(new FilledStrings(alike.frames, letters)));
      }
    }
    return examples;
  }
}
