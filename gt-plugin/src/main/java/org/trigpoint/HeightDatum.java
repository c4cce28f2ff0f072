package org.trigpoint;

import java.util.Arrays;
import java.util.Optional;

/** The local vertical datums of OSGM15 in Great Britain, with the flags that Ordnance Survey gives them. */
public enum HeightDatum {
    NEWLYN(1, "Newlyn"),
    ST_MARYS(2, "St Marys"),
    DOUGLAS(3, "Douglas02"),
    STORNOWAY(4, "Stornoway15"),
    LERWICK(6, "Lerwick"),
    ORKNEY(7, "Newlyn (Orkney)"),
    OFFSHORE(15, "Newlyn Offshore"),
    OUTSIDE(16, "Outside transformation area");

    private final int flag;
    private final String title;

    HeightDatum(int flag, String title) {
        this.flag = flag;
        this.title = title;
    }

    static Optional<HeightDatum> ofFlag(int flag) {
        return Arrays.stream(values()).filter(datum -> datum.flag == flag).findFirst();
    }

    public int flag() {
        return flag;
    }

    /** As in OS's user guide. */
    public String title() {
        return title;
    }
}
