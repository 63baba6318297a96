/** Finds the way from a word back to its derivations. */
package org.lexfactor.tasks.lookup;
