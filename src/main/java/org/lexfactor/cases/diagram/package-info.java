/** Factors case forms that are too large for a table, on their minimal automata. */
package org.lexfactor.cases.diagram;
