/**
 * What GeoTools finds as services: the two factories through which it reaches us, and the methods that stored links are
 * written as. They only hand over to {@code planning}. Nothing but the public API may use this package.
 */
package org.trigpoint.provider;
