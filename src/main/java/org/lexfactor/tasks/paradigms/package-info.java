/** Finds the inflection classes of a grammar, and the independent choices in each. */
package org.lexfactor.tasks.paradigms;
