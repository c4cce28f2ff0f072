package org.trigpoint.code.factory;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.trigpoint.code.Identification;
import org.trigpoint.code.Identification.Match;

/** Identification among some authorities' codes, remembered for each CRS, since renderers and encoders ask often. */
final class Search implements Function<CoordinateReferenceSystem, Optional<Match>> {
    /**
     * @param asked tells the CRS from one that GeoTools wrongly takes for equal
     */
    private record Answer(WeakReference<CoordinateReferenceSystem> asked, Optional<Match> match) {}

    private final Map<CoordinateReferenceSystem, Answer> answers = Collections.synchronizedMap(new WeakHashMap<>());
    private final List<String> authorities;
    private final Consumer<CoordinateReferenceSystem> onNoMatch;

    /** @param onNoMatch told of a CRS that none of the index's codes fits */
    Search(List<String> authorities, Consumer<CoordinateReferenceSystem> onNoMatch) {
        this.authorities = authorities;
        this.onNoMatch = onNoMatch;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public Optional<Match> apply(CoordinateReferenceSystem crs) {
        if (Switches.isOff(Switches.ALL)) {
            return Optional.empty();
        }
        Optional<Match> stated = stated(crs);
        if (stated.isPresent()) {
            return stated;
        }
        Answer answer = answers.get(crs);
        if (answer == null || answer.asked.get() != crs) {
            Optional<Identification> identification = Identification.of(crs);
            if (identification.isEmpty()) {
                return Optional.empty();
            }
            answer = new Answer(new WeakReference<>(crs), identification.get().find(authorities));
            answers.remove(crs);
            answers.put(crs, answer);
        }
        if (answer.match.isEmpty()) {
            onNoMatch.accept(crs);
        }
        return answer.match;
    }

    /** A CRS that is what its own code says keeps that code, though it be deprecated or the user's. */
    private Optional<Match> stated(CoordinateReferenceSystem crs) {
        for (ReferenceIdentifier identifier : crs.getIdentifiers()) {
            if (identifier.getCodeSpace() != null && authorities.contains(identifier.getCodeSpace())) {
                String code = identifier.getCodeSpace() + ":" + identifier.getCode();
                Optional<Match> match = decoded(code, crs, false).or(() -> decoded(code, crs, true));
                if (match.isPresent()) {
                    return match;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Match> decoded(String code, CoordinateReferenceSystem crs, boolean eastFirst) {
        try {
            return Optional.of(new Match(code, CRS.decode(code, eastFirst)))
                    .filter(match -> Identification.bearsOut(crs, match.crs()));
        } catch (FactoryException | RuntimeException e) {
            return Optional.empty(); // The definition may still have a code.
        }
    }
}
