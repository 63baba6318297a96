/** An LKB script, read as data: which files it loads, and what it sets. */
package org.lexfactor.grammar.lkb;
