package org.trigpoint.provider;

import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.chain.Step;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.graph.Edge;
import org.trigpoint.link.NamedOperation;
import org.trigpoint.method.Epoch;
import org.trigpoint.national.Installation;
import org.trigpoint.stock.Operations;

/** One of EPSG's operations by its code, on degrees east of Greenwich and north. */
@SuppressWarnings("serial")
public final class OperationProvider extends Provider {
    public OperationProvider() {
        super(2, 2, Operations.NAMED);
    }

    @Override
    protected TrigpointTransform build(ParameterValueGroup values, Installation installation) throws FactoryException {
        Edge edge = NamedOperation.edge(Integer.parseInt(required(Operations.CODE, values)), installation);
        return geographic(
                values,
                installation,
                TransformSteps.of(edge.steps(false, Epoch.setting())).toArray(new Step[0]));
    }
}
