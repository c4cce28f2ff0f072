package org.trigpoint.sedona;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class WithTheJarIT {
    @Test
    public void everyRowIsWithinAMillimetre() {
        assertEquals(0, Caister.metresOff().getMax(), 0.001);
    }
}
