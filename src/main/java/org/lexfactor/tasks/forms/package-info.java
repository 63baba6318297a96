/** Lists, counts and samples the forms of a grammar or a lexicon. */
package org.lexfactor.tasks.forms;
