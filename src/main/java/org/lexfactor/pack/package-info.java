/** Packing: the paper's compaction of a set of readings, then nesting and modularization. */
package org.lexfactor.pack;
