/** Modularization: collect each group, factor its case form, and rewrite it. Nothing unifies. */
package org.lexfactor.modularize;
