package org.geoserver.platform;

import java.util.Optional;

/** A stand-in with the signatures of GeoServer 3's interface. GeoServer 2.27's lacks the last two. */
public interface ModuleStatus {
    enum Category {
        CORE,
        EXTENSION,
        PENDING,
        COMMUNITY
    }

    String getModule();

    String getName();

    Optional<String> getComponent();

    Optional<String> getVersion();

    Optional<String> getMessage();

    Optional<String> getDocumentation();

    boolean isAvailable();

    boolean isEnabled();

    Category getCategory();

    default String getContact() {
        return "";
    }
}
