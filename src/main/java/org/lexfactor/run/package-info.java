/** Whole jobs on whole lexicons, shared by the commands and the library's facade. */
package org.lexfactor.run;
