/** Lists, counts and samples the forms of a grammar. */
package org.lexfactor.tasks.forms;
