package org.trigpoint.geotools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledRoute;
import org.trigpoint.national.NationalDatum;
import org.trigpoint.national.Procedure;

/**
 * An EPSG operation whose NTv2 or NADCON file we serve by the national route. The database's would need that very file,
 * and would apply no shift outside it.
 *
 * @param accuracy EPSG's, in metres
 */
record EquivalentOperation(
        int code, String name, NationalDatum datum, Procedure procedure, int source, int target, double accuracy) {
    private static final List<EquivalentOperation> ALL = List.of(
            to(7709, "OSGB36 to ETRS89 (2)", NationalDatum.OSGB36, Epsg.ETRS89, 0.03),
            to(7710, "OSGB36 to WGS 84 (9)", NationalDatum.OSGB36, Epsg.WGS84, 1),
            to(15948, "DHDN to ETRS89 (8)", NationalDatum.DHDN, Epsg.ETRS89, 0.9),
            to(15949, "DHDN to WGS 84 (4)", NationalDatum.DHDN, Epsg.WGS84, 1),
            to(15954, "RD/83 to WGS 84 (1)", NationalDatum.RD83, Epsg.WGS84, 1),
            to(15955, "PD/83 to WGS 84 (1)", NationalDatum.PD83, Epsg.WGS84, 1),
            to(8443, "S-JTSK to ETRS89 (6)", NationalDatum.S_JTSK, Epsg.ETRS89, 0.06),
            new EquivalentOperation(
                    8442, "ETRS89 to S-JTSK (5)", NationalDatum.S_JTSK, Procedure.S_JTSK, Epsg.ETRS89, 4156, 0.06),
            new EquivalentOperation(
                    9282,
                    "Amersfoort to ETRS89 (9)",
                    NationalDatum.AMERSFOORT,
                    Procedure.RDNAPTRANS2018_VARIANT_2,
                    4289,
                    Epsg.ETRS89,
                    0.001));

    private static EquivalentOperation to(int code, String name, NationalDatum datum, int target, double accuracy) {
        return new EquivalentOperation(
                code,
                name,
                datum,
                datum.procedure(),
                datum.identity().crsCodes().get(0),
                target,
                accuracy);
    }

    static Optional<EquivalentOperation> of(int code) {
        return ALL.stream().filter(operation -> operation.code == code).findFirst();
    }

    CoordinateOperation create(CRSAuthorityFactory crsFactory, Installation installation) throws FactoryException {
        CoordinateReferenceSystem from = crsFactory.createCoordinateReferenceSystem(String.valueOf(source));
        CoordinateReferenceSystem to = crsFactory.createCoordinateReferenceSystem(String.valueOf(target));
        MathTransform route = RouteProvider.create(procedure, installation);
        Steps steps = new Steps();
        steps.add(Axes.toLongitudeLatitude(from.getCoordinateSystem()).orElseThrow());
        steps.add(source == Epsg.ETRS89 ? Steps.inverse(route) : route);
        steps.add(
                Steps.inverse(Axes.toLongitudeLatitude(to.getCoordinateSystem()).orElseThrow()));
        Map<String, Object> properties = account(installation).properties(name);
        properties.put(CoordinateOperation.NAME_KEY, new NamedIdentifier(Citations.EPSG, name));
        properties.put(CoordinateOperation.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, String.valueOf(code)));
        return OperationBuilder.operation(properties, from, to, steps.build(2, 2, installation));
    }

    private Account account(Installation installation) throws FactoryException {
        try {
            InstalledRoute installed = installation.route(procedure);
            Account account = new Account();
            account.steps.add("Served by " + installed.description() + ".");
            account.limitAccuracy(Math.max(accuracy, installed.accuracy()));
            account.limitArea(installed.area(), installed.region());
            return account;
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }
}
