package org.trigpoint.grid.deformation;

import java.util.List;
import org.trigpoint.geodesy.Region;

/**
 * What a master file says: the sum of its patches takes a datum's coordinates to those that the ground has at a time.
 *
 * @param first the earliest decimal year for which it holds
 */
public record DeformationModel(Region box, double first, double last, List<Patch> patches) {
    public DeformationModel {
        patches = List.copyOf(patches);
    }
}
