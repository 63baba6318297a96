/** How the names of entries, types and features are matched. */
package org.lexfactor.support.names;
