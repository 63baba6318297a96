/**
 * The algorithm of Griffith (1996), "Modularizing Contexted Constraints". It splits the groups of
 * an entry into independent ones, and unifies nothing. {@link Modularizer} repeats these steps
 * until no group changes. The example is the paper's <i>lieben</i>.
 *
 * <pre>
 * Collector       finds the groups (section 2)       d: PHON, VFORM, COMPS and SLASH, in 4 cases
 *     |
 * Alternatives    numbers equal disjuncts alike,     PHON VFORM COMPS SLASH
 *     |           which gives the compact case         0     0     0     0
 *     |           form (section 4)                     0     0     1     1
 *     |                                                1     1     1     1
 *     |                                                1     1     0     0
 * Table.primes    confines the cases to some         PHON VFORM has 2 cases, and COMPS SLASH has 2;
 *     |           columns (section 5), and counts    2 x 2 = 4, so by Theorem 1 (section 6)
 *     |           them in Table.isIndependent        the two are independent
 * Rewriter        keeps each group's own cases       d1: PHON and VFORM; d2: COMPS and SLASH
 * </pre>
 *
 * <p>{@code Table} is in {@code cases.table}. The contexted constraints of section 3 are solved in
 * {@code fs.packed}.
 */
package org.lexfactor.modularize;
