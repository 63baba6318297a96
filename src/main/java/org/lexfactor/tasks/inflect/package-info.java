/** Puts the forms of a grammar or a lexicon into the entries of a TEI dictionary. */
package org.lexfactor.tasks.inflect;
