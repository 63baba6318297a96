package org.lexfactor;

/**
 * What one more rule makes of a derivation. Either the output or the failure is empty.
 *
 * @param input the derivation that the rule was tried on
 * @param rule the rule's name
 * @param output a spelling that it gives
 * @param failure where it does not fit, with the path and both types
 */
public record Trial(Grammar.WordForm input, String rule, String output, String failure) {}
