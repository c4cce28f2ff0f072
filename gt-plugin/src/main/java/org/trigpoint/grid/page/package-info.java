/** Large grids, which are read a block at a time into one bounded cache. */
package org.trigpoint.grid.page;
