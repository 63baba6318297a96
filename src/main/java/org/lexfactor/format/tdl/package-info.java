/** DELPH-IN TDL, with named and unnamed disjunctions. */
package org.lexfactor.format.tdl;
