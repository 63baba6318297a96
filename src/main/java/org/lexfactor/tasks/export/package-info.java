/** Writes a grammar for ACE, with the outputs of its rules as its lexicon. */
package org.lexfactor.tasks.export;
