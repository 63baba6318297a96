/** How lexical rules change a word's spelling, in both directions. */
package org.lexfactor.grammar.spelling;
