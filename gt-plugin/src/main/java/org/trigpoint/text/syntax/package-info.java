/** The syntax of WKT and JSON, the limits on a text, and the places of its errors. It knows nothing of CRSs. */
package org.trigpoint.text.syntax;
