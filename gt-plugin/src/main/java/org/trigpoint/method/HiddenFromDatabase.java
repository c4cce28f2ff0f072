package org.trigpoint.method;

import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.factory.epsg.DirectEpsgFactory;

/**
 * A method's parameters, for everyone but GeoTools' EPSG database. The database must go on passing over the method's
 * operations as it does without the plugin. Otherwise it would offer them for pairs that have an answer today, with no
 * regard to the axes, units and ellipsoids that they need, and a faulty entry would fail a whole pair. So it is given the
 * empty parameters of a method that nobody provides. Only the call stack tells its requests from an application's.
 */
final class HiddenFromDatabase extends DefaultParameterDescriptorGroup {
    private static final long serialVersionUID = 1;

    /** The database is the second caller up, behind GeoTools' factory of transforms. */
    private static final int CALLERS_TO_SEARCH = 5;

    HiddenFromDatabase(Method method) {
        super(method.names(), method.eachDescriptor());
    }

    @Override
    public ParameterValueGroup createValue() {
        boolean byDatabase = StackWalker.getInstance().walk(frames -> frames.limit(CALLERS_TO_SEARCH)
                .anyMatch(frame -> frame.getClassName().equals(DirectEpsgFactory.class.getName())));
        if (!byDatabase) {
            return super.createValue();
        }
        String unknown = getName().getCode() + " (create its operations by code, with the first EPSG factory)";
        return new DefaultParameterDescriptorGroup(unknown, new GeneralParameterDescriptor[0]).createValue();
    }
}
