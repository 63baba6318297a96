/** Feature structures as graphs: their types, their unification, and the packing of readings. */
package org.lexfactor.fs;
