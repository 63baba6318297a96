/** Goes over the entries of a lexicon or a grammar in order, on several threads. */
package org.lexfactor.pass;
