/** Finds the lexemes of a lexicon that nearly inflect like a large class, and where they do not. */
package org.lexfactor.tasks.audit;
