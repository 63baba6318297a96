/** AVMs for the terminal. */
package org.lexfactor.format.text;
