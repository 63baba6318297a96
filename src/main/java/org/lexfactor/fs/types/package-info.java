/** The signature, as numbers: where types meet, with a hierarchy or without one. */
package org.lexfactor.fs.types;
