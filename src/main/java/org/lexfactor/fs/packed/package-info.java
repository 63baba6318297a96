/** Solves contexted constraints without listing their readings. */
package org.lexfactor.fs.packed;
