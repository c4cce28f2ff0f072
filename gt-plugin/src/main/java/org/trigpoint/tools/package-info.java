/**
 * The build's step that checks the catalogue and embeds grids. It is compiled with the plugin, whose readers it runs, and left out of the JAR.
 * It may use the plain Java packages and the downloader. Nothing in the plugin may use it.
 */
package org.trigpoint.tools;
