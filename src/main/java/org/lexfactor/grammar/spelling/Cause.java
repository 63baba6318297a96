package org.lexfactor.grammar.spelling;

/** What gives a word a new spelling. Its text is as the grammar has it. */
public sealed interface Cause permits AffixPair, IrregularRow {}
