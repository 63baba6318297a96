/** Unification, and what rests on it: readings, packed unification, resolution and unfilling. */
package org.lexfactor.unify;
