package org.trigpoint.graph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.Test;
import org.trigpoint.geodesy.Region;

public class AreasTest {
    private static Region anyBox(Random random) {
        return Areas.box(random.nextDouble(-180, 180), random.nextDouble(-90, 0), random.nextDouble(-180, 180), 10.3);
    }

    private static boolean holds(Region box, double longitude) {
        return box.contains(longitude, 5) || box.contains(longitude + 360, 5);
    }

    @Test
    public void whatTwoBoxesShareIsInBothAndStartsWithinOneTurn() {
        Random random = new Random(27);
        for (int k = 0; k < 5000; k++) {
            Region one = anyBox(random);
            Region other = anyBox(random);
            assertEquals(Optional.of(one), Areas.common(one, Areas.WORLD));
            assertEquals(Optional.of(one), Areas.common(Areas.WORLD, one));
            double longitude = random.nextDouble(-180, 180);
            Optional<Region> common = Areas.common(one, other);
            boolean inBoth = holds(one, longitude) && holds(other, longitude);
            assertTrue(!inBoth || common.isPresent());
            assertTrue(common.filter(box -> !inBoth && holds(box, longitude)).isEmpty());
            assertTrue(common.stream().allMatch(box -> box.west() >= -180 && box.west() < 180));
        }
    }
}
