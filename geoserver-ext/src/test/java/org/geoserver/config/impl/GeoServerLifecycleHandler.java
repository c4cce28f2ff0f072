package org.geoserver.config.impl;

/** A stand-in with the signatures of GeoServer's interface. */
public interface GeoServerLifecycleHandler {
    void beforeReload();

    void onReset();

    void onReload();

    void onDispose();
}
