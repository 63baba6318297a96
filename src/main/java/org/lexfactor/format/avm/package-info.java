/** What the views share: a node arranged as linguists draw it, an attribute-value matrix. */
package org.lexfactor.format.avm;
