/** Writes the report on a grammar's rules. */
package org.lexfactor.format.report;
