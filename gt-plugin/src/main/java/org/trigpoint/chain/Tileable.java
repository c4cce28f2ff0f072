package org.trigpoint.chain;

import java.util.function.UnaryOperator;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;

/** An exact mapping that works out smooth functions of position on the side, such as where to look in a grid. */
public interface Tileable extends Mapping {
    /** The same mapping, with those functions replaced by what the tiler gives for them. They start from degrees. */
    Mapping withTiles(UnaryOperator<Formula> tiler);
}
