/** Walks the continuations of a grammar, and so counts its forms without listing them. */
package org.lexfactor.morphology.census;
