/** What GeoTools has for a pair without us: its own search, and the user's definitions. It chooses nothing. */
package org.trigpoint.stock;
