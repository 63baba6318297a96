/** A thin class for each operation on a grammar. */
package org.lexfactor.ops.grammar;
