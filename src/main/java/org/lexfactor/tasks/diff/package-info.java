/** Finds the forms that differ between two grammars or tables. */
package org.lexfactor.tasks.diff;
