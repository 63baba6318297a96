package org.lexfactor.tasks.preprocess;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lexfactor.grammar.AceConfig;
import org.lexfactor.grammar.Written;
import org.lexfactor.support.diagnostics.Warnings;
import org.lexfactor.support.names.Names;

/** The instances that have become several, for whatever names them. */
public final class Splits {
  /**
   * How the copies of an instance are named.
   *
   * @param keptEnd how many letters of the name stay behind the number
   */
  record Split(List<Integer> numbers, int keptEnd) {
    /** Takes the name as some file spells it. */
    List<String> names(String name) {
      int cut = name.length() - keptEnd;
      return numbers.stream()
          .map(number -> name.substring(0, cut) + "__" + number + name.substring(cut))
          .toList();
    }
  }

  private final Table<String, String, Split> byNameAndBlock = HashBasedTable.create();

  /** Numbers the copies of an instance, and passes over the names that the grammar has. */
  Split add(String block, String name, int copies, int keptEnd, Set<String> taken) {
    String folded = Names.fold(name);
    List<Integer> numbers =
        Stream.iterate(1, number -> number + 1)
            .filter(number -> !taken.containsAll(new Split(List.of(number), keptEnd).names(folded)))
            .limit(copies)
            .toList();
    Split split = new Split(numbers, keptEnd);
    byNameAndBlock.put(folded, block, split);
    return split;
  }

  boolean isEmpty() {
    return byNameAndBlock.isEmpty();
  }

  /** Returns what has become of the instances of a name in some blocks; else just that name. */
  public List<String> namesFor(String name, String... blocks) {
    return Arrays.stream(blocks)
        .flatMap(block -> Stream.ofNullable(byNameAndBlock.get(Names.fold(name), block)))
        .findFirst()
        .map(split -> split.names(name))
        .orElse(List.of(name));
  }

  /** Warns of each setting that takes just one instance, which has become several. */
  void warnOfSingleNames(AceConfig config, Warnings warnings) {
    for (AceConfig.Setting setting : config.settings()) {
      if (setting.name().matches(".*-(?:root|instance)")
          && setting.values().stream()
              .anyMatch(name -> namesFor(name, Written.OTHERS).size() > 1)) {
        warnings.warn(
            setting.position(),
            setting.name() + " takes one instance, and the copy has this one as several");
      }
    }
  }

  /** Does the same for an entry, a rule or a root. */
  public List<String> namesForAny(String name) {
    return namesFor(name, byNameAndBlock.columnKeySet().toArray(String[]::new));
  }

  /** Does the same for a value of one of ACE's settings. */
  public List<String> valuesFor(String setting, String value) {
    if (setting.endsWith("-roots")) {
      return namesFor(value, Written.OTHERS);
    }
    if (setting.equals("generic-les-for-semantic-index")) {
      return namesFor(value, Written.GENERICS);
    }
    return setting.endsWith("-rules")
        ? namesFor(value, Written.PHRASE_RULES, Written.RULES)
        : List.of(value);
  }
}
