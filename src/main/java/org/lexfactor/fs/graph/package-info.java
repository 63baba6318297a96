/** One reading, as canonical arrays. */
package org.lexfactor.fs.graph;
