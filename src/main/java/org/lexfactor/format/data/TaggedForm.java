package org.lexfactor.format.data;

/**
 * A row to write.
 *
 * @param before how many parts of the tag an analyser puts before the lemma
 */
public record TaggedForm(String lemma, String form, TagText tag, int before) {}
