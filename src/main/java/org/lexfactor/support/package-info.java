/** What all other packages need: names, messages and threads. */
package org.lexfactor.support;
