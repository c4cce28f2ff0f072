/** A CRS as a conversion onto its datum. It knows nothing of pairs' routes, or of who answers them. */
package org.trigpoint.endpoint;
