/** The procedures of several steps that the first six countries' agencies define. */
package org.trigpoint.national.agency;
