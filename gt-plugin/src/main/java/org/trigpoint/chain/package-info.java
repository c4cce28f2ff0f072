/**
 * What a transformation is made of, and its rigorous results: steps, chains of them, and one list of steps laid over
 * another. Plain Java, which may use {@code geodesy} alone.
 */
package org.trigpoint.chain;
