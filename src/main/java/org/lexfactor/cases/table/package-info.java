/** The tables behind case forms, for the packages that need their speed. Not exported. */
package org.lexfactor.cases.table;
