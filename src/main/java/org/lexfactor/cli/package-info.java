/** The command line: a small class for each command. */
package org.lexfactor.cli;
