/** Holds a grammar to sentences and full forms, by looking up only what they have. */
package org.lexfactor.tasks.check;
