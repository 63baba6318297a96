/** Copies a grammar without its disjunctions and classes, for a parser that has neither. */
package org.lexfactor.tasks.preprocess;
