package org.trigpoint.planning;

import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.endpoint.DatumEnd;
import org.trigpoint.geotools.PairMemo;
import org.trigpoint.geotools.Stock;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;
import org.trigpoint.stock.UserDefinitions;

/** What the requests for one set of GeoTools' hints share. */
public final class Planner {
    private final Stock stock;
    private final OptionalDouble epoch;
    private final PairMemo<Graph.Found> kept = new PairMemo<>();
    private volatile @Nullable UserDefinitions userDefinitions;
    private volatile @Nullable Planner lenient;

    public Planner(@Nullable Hints hints) {
        this(hints, OptionalDouble.empty());
    }

    /** @param epoch empty for the JVM's */
    public Planner(@Nullable Hints hints, OptionalDouble epoch) {
        this.stock = new Stock(hints);
        this.epoch = epoch;
    }

    boolean isLenient() {
        Hints hints = stock.hints();
        return hints != null && Boolean.TRUE.equals(hints.get(Hints.LENIENT_DATUM_SHIFT));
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
            known = new Planner(hints, epoch);
            known.lenient = known;
            lenient = known;
        }
        return known;
    }

    public UserDefinitions userDefinitions() throws FactoryException {
        UserDefinitions known = userDefinitions;
        if (known == null) {
            known = Stock.alone(() -> new UserDefinitions(stock));
            userDefinitions = known;
        }
        return known;
    }

    /** With the links at hand. Timeless routes to WGS 84 do not depend on the area, so all a datum's CRSs share them. */
    Graph.Found routes(DatumEnd from, DatumEnd to, Plan plan, boolean forHeights) throws FactoryException {
        Request request = plan.request();
        Installation installation = request.installation();
        boolean usual =
                request.byPlace() && request.operation() == 0 && request.epoch().isEmpty() && !forHeights;
        boolean shared = usual && (from.code() == Frame.WGS84 || to.code() == Frame.WGS84);
        Graph.Found found = shared ? kept.get(installation, from.listedCrs(), to.listedCrs()) : null;
        if (found == null) {
            found = new Graph(request, from, to, installation::isAtHand, forHeights).search(plan);
            if (shared && !found.hadTimed()) {
                kept.put(installation, from.listedCrs(), to.listedCrs(), found);
            }
        }
        return found;
    }

    public Request request(Installation installation) throws FactoryException {
        return new Request(
                this,
                installation,
                epoch.isPresent() ? epoch : Epoch.setting(),
                installation.choosesByPlace(),
                installation.corrects(),
                0);
    }
}
