/** From a set of readings to one small entry. */
package org.lexfactor.fs.pack;
