package org.trigpoint.method;

import java.util.Map;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.operation.DefaultTransformation;

/** An EPSG operation that shows its method's parameters, where GeoTools' own class would show the chain's. */
final class ByCode extends DefaultTransformation {
    private static final long serialVersionUID = 1;

    private final ParameterValueGroup values;

    ByCode(
            Map<String, ?> properties,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            MathTransform transform,
            OperationMethod method,
            ParameterValueGroup values) {
        super(properties, source, target, transform, method);
        this.values = values;
    }

    @Override
    public ParameterValueGroup getParameterValues() {
        return values.clone();
    }
}
