/** A thin class for each operation on a lexicon. */
package org.lexfactor.ops.lexicon;
