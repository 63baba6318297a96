/** Answers for each word of a list, as the words come. */
package org.lexfactor.tasks.lookup;
