/** A lexicon as stems and classes, in which forms can be listed and found without unfolding it. */
package org.lexfactor.morphology.index;
