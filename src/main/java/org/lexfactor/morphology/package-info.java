/** The forms that lexical rules derive from an entry, or that a lexicon holds. */
package org.lexfactor.morphology;
