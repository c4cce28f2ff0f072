/**
 * Decides who answers a CRS pair, and builds the operation where that is Trigpoint. It names no country: what it knows
 * of one comes from {@code catalogue} and {@code national}.
 */
package org.trigpoint.planning;
