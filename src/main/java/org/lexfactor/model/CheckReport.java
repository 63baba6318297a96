package org.lexfactor.model;

import java.util.List;

/**
 * How a grammar fares against some sentences and full forms.
 *
 * @param problems the {@code wrong} ones first, then {@code unwanted}, {@code unknown}, {@code
 *     undecided} and {@code missing}
 * @param expressions which chains were found to express which tags
 * @param irregulars rows for the table of irregular forms that mend {@code wrong} forms
 * @param tokens those of the good sentences, and the forms of which nothing else is said
 * @param distinctTokens the same, each counted once
 * @param cells each is a lemma with a tag, or a row that names an entry, rules or values
 * @param lackingLemmas the lemmas that the grammar lacks, whose forms are not checked
 * @param starredSentences those of several tokens, which are not checked
 */
public record CheckReport(
    List<Problem> problems,
    List<Expression> expressions,
    List<String> irregulars,
    Share tokens,
    Share distinctTokens,
    Share cells,
    long lackingLemmas,
    long starredSentences) {

  /**
   * A form on which the files and the grammar disagree.
   *
   * @param kind {@code wrong}, {@code unwanted}, {@code unknown}, {@code undecided} or {@code
   *     missing}; in an audit, {@code odd}, {@code extra} or {@code gap}
   * @param form as the files first have it
   * @param lemma empty if the files give none
   * @param tag empty if the files give none
   * @param count how often the files have it
   * @param place where they first do
   * @param detail what the grammar has, or how near it came
   */
  public record Problem(
      String kind,
      String form,
      String lemma,
      String tag,
      long count,
      Position place,
      String detail) {}

  /**
   * A chain that expresses a tag.
   *
   * @param tag as the files write it
   * @param rules the chain, innermost first
   * @param hits the lemmas for which it gives a form that the files have with the tag
   * @param lemmas those that have the tag in the files and the chain in the grammar
   */
  public record Expression(String tag, List<String> rules, long hits, long lemmas) {}

  /**
   * A part of a whole.
   *
   * @param holding those without a problem
   * @param all those that were checked
   */
  public record Share(long holding, long all) {}
}
