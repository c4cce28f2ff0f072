package org.trigpoint.sedona;

import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** The control: the other test passes because of the JAR. */
public class WithoutTheJarIT {
    @Test
    public void everyRowIsOverAMetreOff() {
        assertTrue(Caister.metresOff().getMin() > 1);
    }
}
