/** Makes the rows of a table entries of a grammar, by a map from the values of their tags. */
package org.lexfactor.tasks.importing;
