/** The case forms of Griffith (1996). They know no feature structures. */
package org.lexfactor.cases;
