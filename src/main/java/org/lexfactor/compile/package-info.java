/** Packs the forms of an entry, once for all entries that are like it. */
package org.lexfactor.compile;
