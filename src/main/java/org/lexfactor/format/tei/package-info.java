/** TEI P5 feature structures (ISO 24610-1), with a group's name as {@code n} on {@code vAlt}. */
package org.lexfactor.format.tei;
