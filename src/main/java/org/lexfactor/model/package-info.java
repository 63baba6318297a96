/** Entries as they are written: immutable nodes with types, features, tags and disjunctions. */
package org.lexfactor.model;
