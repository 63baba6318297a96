/** A loaded DELPH-IN grammar: its types, its lexical rules and their spelling. */
package org.lexfactor.grammar;
