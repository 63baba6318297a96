/** Applies one lexical rule to one reading. */
package org.lexfactor.morphology.rules;
