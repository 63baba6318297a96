/** Finds what differs between two lexicons, grammars or tables. */
package org.lexfactor.compare;
