package org.trigpoint.grid;

import java.io.IOException;

/** A grid file is there but cannot be used. The message names the file and the cause. */
public final class DamagedGridException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String file;

    public DamagedGridException(String file, String problem) {
        super("The grid file " + file + " cannot be used: " + problem);
        this.file = file;
    }

    /** The file's path, or an embedded file's name. */
    public String file() {
        return file;
    }
}
