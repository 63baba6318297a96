/** Moves lexicons between files and memory, in any format. */
package org.lexfactor.tasks.io;
