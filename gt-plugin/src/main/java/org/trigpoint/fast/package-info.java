/**
 * Runs a chain quickly, within 0.05 mm of its formulas. Plain Java, which may use {@code chain} and {@code geodesy}.
 * Others see only {@link org.trigpoint.fast.FastPath}.
 */
package org.trigpoint.fast;
