/** Reads the data that people already have: test suites, treebanks and full-form lexicons. */
package org.lexfactor.format.data;
