/** ALE and TRALE: reads listings and signatures, and writes lexical entries. */
package org.lexfactor.format.ale;
