package org.trigpoint.national;

import org.trigpoint.grid.DamagedGridException;

/** The routes to ETRS89. A title is the method's name in WKT, so it never changes. */
public enum Procedure {
    OSTN15("OSTN15", Britain::ostn15),
    RDNAPTRANS2018("RDNAPTRANS2018", Netherlands::variant1),
    RDNAPTRANS2018_VARIANT_2("RDNAPTRANS2018 variant 2", Netherlands::variant2),
    BETA2007("BeTA2007", Germany::beta2007),
    IRISH_POLYNOMIAL("OSi/LPS polynomial", installation -> Ireland.polynomial()),
    IRISH_LEVEL_1("OSi Level 1", installation -> Ireland.level1()),
    IRISH_LEVEL_2("OSi Level 2", installation -> Ireland.level2()),
    S_JTSK("S-JTSK to ETRS89", Czechia::sJtsk),
    S_JTSK_05("S-JTSK/05 to ETRS89", installation -> Czechia.sJtsk05()),
    JTSK03("JTSK03 to ETRS89", installation -> Slovakia.jtsk03());

    @SuppressWarnings("ImmutableEnumChecker") // The builders are stateless.
    private final Builder builder;

    private final String title;

    @FunctionalInterface
    private interface Builder {
        InstalledRoute build(Installation installation) throws DamagedGridException;
    }

    Procedure(String title, Builder builder) {
        this.title = title;
        this.builder = builder;
    }

    public String title() {
        return title;
    }

    InstalledRoute build(Installation installation) throws DamagedGridException {
        return builder.build(installation);
    }
}
