/**
 * Counts a grammar's forms without listing them. To the rules, <i>carry</i> and <i>hurry</i> are
 * both "a verb that ends in -ry", so they share one {@link Continuation}. A family has few of
 * those, however many forms it has, and each path through their graph is one chain.
 */
package org.lexfactor.morphology.census;
