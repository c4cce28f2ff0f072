package org.trigpoint.geodesy;

/** Of a box: whether a weight is 1 throughout, 0 throughout, or not known to be either. */
public enum Cover {
    ALL,
    NONE,
    PART;

    /** For the lesser of two weights, or their product. */
    public Cover and(Cover other) {
        return this == NONE || other == ALL ? this : other;
    }

    /** For one less the weight. */
    public Cover not() {
        return this == PART ? PART : this == ALL ? NONE : ALL;
    }
}
