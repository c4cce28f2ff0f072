/**
 * Writes a CRS as text. {@code Describer} gives the readers' {@code Model} of it, with its projection spelled for one
 * format by {@code Methods}, and a writer for each format prints that. {@code CrsWriter} reads the text back, and gives
 * it out only if it puts points where the CRS does. It may use what {@code text} may.
 */
package org.trigpoint.text.write;
