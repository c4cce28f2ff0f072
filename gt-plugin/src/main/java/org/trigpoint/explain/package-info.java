/** What a pair's answer is at a place, and which grids would improve it. It reads the planner's answers, and decides nothing. */
package org.trigpoint.explain;
