/** The {@code trigpoint} command. Its options and output are stable; these classes are not an API. */
package org.trigpoint.cli;
