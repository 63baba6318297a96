/** Finds the way from a word back to its derivations, or to its entries in a lexicon. */
package org.lexfactor.morphology.lookup;
