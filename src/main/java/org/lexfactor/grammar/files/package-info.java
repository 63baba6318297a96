/** The files of a grammar: opening them, and knowing them all. */
package org.lexfactor.grammar.files;
