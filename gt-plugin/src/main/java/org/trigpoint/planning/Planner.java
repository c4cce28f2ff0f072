package org.trigpoint.planning;

import org.geotools.api.referencing.FactoryException;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Stock;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;

/** Decides who transforms CRS pairs, for one set of GeoTools' hints. */
public final class Planner {
    private final Stock stock;
    private volatile @Nullable UserDefinitions userDefinitions;
    private volatile @Nullable Planner lenient;

    public Planner(@Nullable Hints hints) {
        this.stock = new Stock(hints);
    }

    public Stock stock() {
        return stock;
    }

    /** With the same hints, but for leniency. */
    public Planner lenient() {
        Planner known = lenient;
        if (known == null) {
            Hints own = stock.hints();
            Hints hints = own == null ? GeoTools.getDefaultHints() : new Hints(own);
            hints.put(Hints.LENIENT_DATUM_SHIFT, true);
            known = new Planner(hints);
            known.lenient = known;
            lenient = known;
        }
        return known;
    }

    UserDefinitions userDefinitions() throws FactoryException {
        UserDefinitions known = userDefinitions;
        if (known == null) {
            known = Stock.alone(() -> new UserDefinitions(stock));
            userDefinitions = known;
        }
        return known;
    }

    /** At the JVM's epoch, if it has one. */
    public Request request(Installation installation) throws FactoryException {
        return new Request(this, installation, Epoch.setting(), true);
    }
}
