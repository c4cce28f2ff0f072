/**
 * What GeoTools' renderer needs to draw in the atlas's projections. It alone may use {@code gt-render} and JTS, since
 * only the renderer loads it.
 */
package org.trigpoint.rendering;
