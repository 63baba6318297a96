/** What the other packages share about the model. Not exported. */
package org.lexfactor.model.support;
