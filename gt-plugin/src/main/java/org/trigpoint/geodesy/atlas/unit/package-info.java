/** What the atlas's formulas are built from: points, curves and maps of a unit figure, and their inverses. */
package org.trigpoint.geodesy.atlas.unit;
