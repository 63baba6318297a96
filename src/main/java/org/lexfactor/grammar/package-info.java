/** Loads a DELPH-IN grammar as ACE or the LKB would, into an immutable value. */
package org.lexfactor.grammar;
