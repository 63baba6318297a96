/** Finds out what a grammar's rules do to its lexicon. */
package org.lexfactor.tasks.rules;
