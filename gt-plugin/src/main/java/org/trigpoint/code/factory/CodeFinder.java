package org.trigpoint.code.factory;

import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.referencing.AuthorityFactory;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.factory.IdentifiedObjectFinder;
import org.jspecify.annotations.Nullable;
import org.trigpoint.code.Identification.Match;

/** A search as GeoTools' finder. It is quick enough to answer whether or not a full scan is allowed. */
final class CodeFinder extends IdentifiedObjectFinder {
    private final Function<CoordinateReferenceSystem, Optional<Match>> search;

    CodeFinder(
            AuthorityFactory factory,
            Class<? extends IdentifiedObject> type,
            Function<CoordinateReferenceSystem, Optional<Match>> search) {
        super(factory, type);
        this.search = search;
    }

    @Override
    public @Nullable IdentifiedObject find(IdentifiedObject object) {
        return match(object).map(Match::crs).orElse(null);
    }

    @Override
    public @Nullable String findIdentifier(IdentifiedObject object) {
        return match(object).map(Match::code).orElse(null);
    }

    private Optional<Match> match(IdentifiedObject object) {
        return object instanceof CoordinateReferenceSystem crs ? search.apply(crs) : Optional.empty();
    }
}
