/** One reader for each file format, and the checks on what they read. It may use {@code grid}, and knows no grid by name. */
package org.trigpoint.grid.format;
