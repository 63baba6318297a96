/** The library's entry point, {@link org.lexfactor.Lexfactor}. */
package org.lexfactor;
