package org.trigpoint.fast;

import java.util.function.UnaryOperator;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Step;

/** An exact mapping that works out smooth functions of position on the side, such as where to look in a grid. */
public interface Tileable extends Mapping {
    /** @param tiler gives the quick equivalent of a smooth planar step that starts from this mapping's input */
    Mapping withTiles(UnaryOperator<Step> tiler);
}
