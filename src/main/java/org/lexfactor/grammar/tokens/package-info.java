/** Splits sentences into tokens, as a grammar says. */
package org.lexfactor.grammar.tokens;
