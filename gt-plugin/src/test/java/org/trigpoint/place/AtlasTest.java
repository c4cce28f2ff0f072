package org.trigpoint.place;

import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;
import org.trigpoint.geodesy.Region;

public class AtlasTest {
    /** Weights are continuous only if this holds: a ring left open, or lines that cross, would break it. */
    @Test
    public void theUnitChangesOnlyAtALineOfThatUnit() {
        Atlas atlas = Atlas.get();
        Random random = new Random(5);
        int crossings = 0;
        for (Atlas.Piece piece : atlas.pieces()) {
            Region box = piece.box().grownBy(1_000);
            for (int k = 0; k < Integer.getInteger("atlas.walks", 4); k++) {
                Spot from = spotIn(box, random);
                Spot to = spotIn(box, random);
                if (unitOn(from) != unitOn(to)) {
                    while (from.distance(to) > 0.01) {
                        Spot half =
                                Spot.at((from.longitude() + to.longitude()) / 2, (from.latitude() + to.latitude()) / 2);
                        if (unitOn(half) == unitOn(from)) {
                            from = half;
                        } else {
                            to = half;
                        }
                    }
                    assertNearItsLine(from);
                    assertNearItsLine(to);
                    crossings++;
                }
            }
        }
        assertTrue(crossings > 5_000);
    }

    private static void assertNearItsLine(Spot spot) {
        int unit = unitOn(spot);
        assertTrue(
                "Unit " + unit + " ends at " + spot,
                Arrays.stream(Atlas.get().around(spot, Zone.SLACK))
                        .anyMatch(stretch -> (stretch.one == unit || stretch.other == unit)
                                && stretch.leastDistance(spot) < Zone.SLACK
                                && stretch.distance(spot) < Zone.SLACK));
    }

    private static int unitOn(Spot spot) {
        return Atlas.get().unitOn(Spot.wrapped(spot.longitude()), spot.latitude());
    }

    private static Spot spotIn(Region box, Random random) {
        return Spot.at(
                box.west() + random.nextDouble() * (box.east() - box.west()),
                Spot.clamped(box.south() + random.nextDouble() * (box.north() - box.south())));
    }
}
