/** Classes, by which TDL holds like entries once. */
package org.lexfactor.format.tdl.classes;
