/** The authority factories through which GeoTools reaches {@code code}. They are services, and not for programs. */
package org.trigpoint.code.factory;
