/** Runs work on threads, with results in a fixed order. */
package org.lexfactor.support.threads;
