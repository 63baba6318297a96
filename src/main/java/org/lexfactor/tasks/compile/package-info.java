/** Packs the outputs of each entry, once for all entries that are alike. */
package org.lexfactor.tasks.compile;
