package org.lexfactor.format.table;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A row of a table.
 *
 * @param note a remark for a person, which formats for programs leave out; or nothing
 * @param coverages in a derivation's row, one for each cell after {@link #DERIVATION}; else none
 */
public record Row(List<String> cells, String note, List<Coverage> coverages) {
  /** The columns that every table of derivations begins with. */
  public static final List<String> DERIVATION = List.of("form", "entry", "rules");

  /** The columns that every table of a lexicon's forms begins with. */
  public static final List<String> OF_LEXICON = List.of("form", "entry", "tag");

  /** What a list of chains calls the same columns. */
  public static final List<String> CHAIN =
      List.of("surface", "lex_entry", "rule_chain_innermost_first");

  public Row(List<String> cells, String note) {
    this(cells, note, List.of());
  }

  /** Returns the same row with further cells. */
  public Row with(String... more) {
    return new Row(ImmutableList.<String>builder().addAll(cells).add(more).build(), note);
  }

  public static Row of(List<String> cells) {
    return new Row(cells, "");
  }
}
