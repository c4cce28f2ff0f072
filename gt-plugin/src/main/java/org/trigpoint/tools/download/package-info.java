/**
 * Fetches published grids, for the build and the command. It is the only code that uses the network, and is packaged
 * apart from the plugin, as trigpoint-download.jar. It may use the list of grids and the public API.
 * Nothing in the plugin may use it.
 */
package org.trigpoint.tools.download;
