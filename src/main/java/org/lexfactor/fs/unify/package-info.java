/** The plain unifier, under the constraints of types. */
package org.lexfactor.fs.unify;
