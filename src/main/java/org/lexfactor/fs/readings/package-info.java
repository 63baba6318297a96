/** From an entry to its readings, whole or cut down. */
package org.lexfactor.fs.readings;
