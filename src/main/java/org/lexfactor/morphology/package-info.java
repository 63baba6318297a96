/** What lexical rules derive from an entry, as a list of forms or as a count. */
package org.lexfactor.morphology;
