/** What the master file of a deformation model says: its patches, and how each depends on time. */
package org.trigpoint.grid.deformation;
