package org.lexfactor.format.data;

import java.util.List;
import org.lexfactor.format.tei.Addition;

/**
 * A row to write.
 *
 * @param before how many parts of the tag an analyser puts before the lemma
 * @param grams the parts of the tag with their names; only a dictionary needs those
 */
public record TaggedForm(
    String lemma, String form, TagText tag, int before, List<Addition.Gram> grams) {
  public TaggedForm(String lemma, String form, TagText tag, int before) {
    this(lemma, form, tag, before, List.of());
  }

  public TaggedForm with(List<Addition.Gram> named) {
    return new TaggedForm(lemma, form, tag, before, named);
  }
}
