/** Turns derivations into the rows of a table. */
package org.lexfactor.forms;
