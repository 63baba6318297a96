/** Writes paradigms as charts: in text, as a web page, and in JSON. */
package org.lexfactor.format.paradigm;
