package org.lexfactor.model;

/** What a user can do about an error or a warning. Each front end words it in its own way. */
public enum Remedy {
  /** Allow more readings for one entry. */
  RAISE_MAX_READINGS("raise the limit on readings"),
  /** Give Java a larger heap. */
  ADD_MEMORY("give Java more memory"),
  /** Unify in a hierarchy. */
  NAME_HIERARCHY("if they have a common subtype, name the hierarchy"),
  /** Say which encoding a file has. */
  NAME_ENCODING("save the file as UTF-8"),
  /** Write TDL, not the format that was asked for. */
  WRITE_TDL("write it as TDL"),
  /** Write TEI, not the format that was asked for. */
  WRITE_TEI("write it as TEI"),
  /** Allow each rule only so often in a chain. */
  BOUND_REPEATS("allow each rule once in a chain"),
  /** Allow a rule more often in a chain. */
  RAISE_REPEATS("allow more repeats"),
  /** Allow only so many rules in a chain. */
  BOUND_CHAINS("bound the length of chains"),
  /** Leave some rules out. */
  SKIP_RULES("leave rules out"),
  /** Let some rules stay rules in an export. */
  KEEP_RULES("keep more rules as rules"),
  /** Apply rules without changing the spelling. */
  IGNORE_AFFIXES("ignore the affixes if they are a tagger's tags"),
  /** Look at the report on the grammar's rules. */
  REPORT_RULES("see the report on the rules"),
  /** Let every affix pair that matches give a form, as ACE's parser does. */
  USE_ALL_PAIRS("use all affix pairs"),
  /** List some forms at random, and not all. */
  SAMPLE_FORMS("take a sample of the forms"),
  /** Work on some of the entries only. */
  SELECT_ENTRIES("ask for fewer entries"),
  /** Say where the entries of a lexicon have their spelling. */
  NAME_ORTH_PATH("name the path of the spelling, or the grammar's types"),
  /** Let the entries of a dictionary that get nothing keep what an earlier run has added. */
  KEEP_EARLIER_FORMS("ask to keep those, if they are from another source"),
  /** Import only the rows that have some value. */
  CHOOSE_ROWS("or take only the rows with some value"),
  /** Name the paths whose values tell the cells of a paradigm apart. */
  SHOW_PATHS("name the paths that tell the cells apart"),
  /** Keep to the core of a grammar, which has no loops. */
  KEEP_TO_CORE("keep to the core, which leaves out the rules that loop");

  private final String advice;

  Remedy(String advice) {
    this.advice = advice;
  }

  /** Returns the advice in words that suit any front end. */
  @Override
  public String toString() {
    return advice;
  }
}
