/** Walks the automaton whose states are readings and whose steps are lexical rules. */
package org.lexfactor.morphology.derive;
