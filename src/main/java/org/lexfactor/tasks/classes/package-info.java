/** Sorts the lexemes of a lexicon into inflection classes, by the affixes around their stems. */
package org.lexfactor.tasks.classes;
