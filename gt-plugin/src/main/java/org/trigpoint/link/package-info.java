/**
 * The catalogue's links as edges of the graph and as transforms that can be stored. It may use GeoTools and the packages
 * below it, and knows nothing of requests.
 */
package org.trigpoint.link;
