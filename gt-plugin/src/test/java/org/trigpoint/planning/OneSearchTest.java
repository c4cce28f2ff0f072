package org.trigpoint.planning;

import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.of;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.util.factory.FactoryIteratorProvider;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.link.Heights;
import org.trigpoint.national.Installation;

/** GeoTools' search takes most of a new pair's time, so it runs once at most. */
public class OneSearchTest {
    private static final List<String> ASKED = new ArrayList<>();

    private static final FactoryIteratorProvider PROVIDER = new FactoryIteratorProvider() {
        @Override
        public <T> Iterator<T> iterator(Class<T> category) {
            return category == CoordinateOperationFactory.class
                    ? List.of(category.cast(new Listening(null))).iterator()
                    : null;
        }
    };

    /** GeoTools' own factory, next in line after ours. */
    public static final class Listening extends AuthorityBackedFactory {
        private int depth;

        public Listening(Hints hints) {
            super(hints);
        }

        @Override
        public int getPriority() {
            return MAXIMUM_PRIORITY + 5;
        }

        @Override
        public CoordinateOperation createOperation(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
                throws FactoryException {
            if (depth++ == 0) {
                ASKED.add(source.getName().getCode() + " to " + target.getName().getCode());
            }
            try {
                return super.createOperation(source, target);
            } finally {
                depth--;
            }
        }
    }

    @Before
    public void listen() {
        GeoTools.addFactoryIteratorProvider(PROVIDER);
        CRS.reset("all");
    }

    @After
    public void stopListening() {
        GeoTools.removeFactoryIteratorProvider(PROVIDER);
        CRS.reset("all");
    }

    @Test
    public void noPairIsSearchedTwice() throws Exception {
        List<String> codes = List.of(
                "4326",
                "3857",
                "4979",
                "4978",
                "4258",
                "4937",
                "4269",
                "6318",
                "4230",
                "23030",
                "4267",
                "27700",
                "7405",
                "27572",
                "2056",
                "8857",
                "4203",
                "4268",
                "4009",
                "4055",
                "4230+5773",
                "4326+5773",
                "5498",
                "4269+6360");
        Planner planner = new Planner(null).lenient();
        int searched = 0;
        for (String source : codes) {
            for (String target : codes) {
                Request request = planner.request(Installation.current());
                // A pair whose heights nothing relates is taken apart, and its position is another pair.
                boolean whole = Heights.between(
                                Endpoint.of(of(source)).orElseThrow(),
                                Endpoint.of(of(target)).orElseThrow(),
                                request.installation(),
                                request.installation()::isAtHand,
                                true)
                        .isPresent();
                ASKED.clear();
                try {
                    request.answer(of(source), of(target));
                } catch (OperationNotFoundException refused) {
                    // A refusal takes no second search either.
                }
                assertTrue(source + " to " + target + " asked for " + ASKED, ASKED.size() <= (whole ? 1 : 2));
                searched += ASKED.size();
            }
        }
        assertTrue("Only " + searched + " were heard", searched > codes.size() * codes.size() / 2);
    }
}
