package org.lexfactor.support.diagnostics;

/**
 * A fixed amount after which a search in a grammar stops. Whatever runs out of one must say so in
 * its answer. A unit of work is about one step of a rule between two states that are known.
 */
public enum Budget {
  /** The rules in a chain in which one repeats; a longer chain is taken to be endless. */
  CHAIN_LENGTH(100),
  /**
   * The work of one walk over a family's continuations: a few seconds, and some hundred megabytes.
   */
  FAMILY_WORK(1_000_000),
  /** The work of those walks for all families together. */
  LEXICON_WORK(30_000_000),
  /** The work of one round of the search for a grammar's core, for all families together. */
  CORE_WORK(1_000_000),
  /** The forms that such a walk meets in loops; one that has not closed by then will not. */
  FORMS_IN_LOOPS(2_000),
  /** The forms of one chain that are followed to find a real example of it. */
  FORMS_FOR_AN_EXAMPLE(512),
  /** The work of the search for duplicates, besides as much again as the walks have taken. */
  DUPLICATE_WORK(600_000),
  /** The work of counting one entry that seems too large to derive. */
  SIZE_WORK(300_000),
  /** The work that a sample may spend on one family without finding a row. */
  SAMPLE_WORK(1_000_000),
  /** The forms of one chain that a sample keeps, unless it is asked for more rows than that. */
  SAMPLE_FORMS(256),
  /** The spellings that undoing the affixes of one word may give. */
  POSSIBLE_STEMS(100_000),
  /** The analyses of one word, and the forms that are tried for one of its stems. */
  ANALYSES(100_000),
  /** How often a lookup tries a rule whose use the word does not show. */
  HIDDEN_REPEATS(2),
  /** The choices in one slot of a paradigm; rules in free order have more than could be read. */
  SLOT_CHOICES(10_000),
  /** The sets of chains that are merged, in one step of finding a paradigm. */
  UNIONS(500_000),

  /** The lines of one group in a paradigm; more would hide a dependency instead of showing it. */
  GROUP_LINES(40),
  /** The spellings on which a chart tries an affix; each earlier variant multiplies them. */
  AFFIX_INPUTS(64),
  /** The entries of an export, unless the limit on readings is higher. */
  EXPORTED_ENTRIES(1_000_000),
  /** The classes of an export; each is held in memory, and costs ACE more than an entry. */
  EXPORTED_CLASSES(20_000);

  private final int usual;

  Budget(int usual) {
    this.usual = usual;
  }

  int usual() {
    return usual;
  }
}
