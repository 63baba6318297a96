/** What every format shares: decoded input, and one interface each to read, write and edit. */
package org.lexfactor.format;
