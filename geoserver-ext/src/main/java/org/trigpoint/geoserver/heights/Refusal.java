package org.trigpoint.geoserver.heights;

import org.trigpoint.geoserver.Host;

/** A request that could only be answered wrongly. The client gets the message as an OGC service exception. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(message);
    }

    Refusal(String message, Exception cause) {
        super(message, cause);
    }

    RuntimeException asServiceException() {
        try {
            return (RuntimeException) Host.type("org.geoserver.platform.ServiceException")
                    .getConstructor(String.class, String.class)
                    .newInstance(getMessage(), "InvalidParameterValue");
        } catch (ReflectiveOperationException e) {
            addSuppressed(e);
            return this;
        }
    }
}
