/** Types and features as numbers, and where types meet: with a hierarchy or without one. */
package org.lexfactor.types;
