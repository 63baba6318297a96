/** What messages to the user are made of. */
package org.lexfactor.support.diagnostics;
