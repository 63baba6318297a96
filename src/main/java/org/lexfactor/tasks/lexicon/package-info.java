/** The tasks that take a lexicon, with a small class for each. */
package org.lexfactor.tasks.lexicon;
