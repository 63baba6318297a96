/** From an entry with disjunctions to few without, for a parser. */
package org.lexfactor.fs.fold;
