/** A lexicon as one web page that works offline. */
package org.lexfactor.format.html;
