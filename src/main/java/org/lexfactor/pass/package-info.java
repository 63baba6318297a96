/** Goes over a grammar's entries in order, on several threads. */
package org.lexfactor.pass;
