/** AVMs for LaTeX's langsci-avm package. */
package org.lexfactor.format.latex;
