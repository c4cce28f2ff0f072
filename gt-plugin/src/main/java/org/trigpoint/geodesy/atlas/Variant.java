package org.trigpoint.geodesy.atlas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.atlas.unit.Figure;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * A projection with all that is not a number chosen. Its name is the one that PROJ gives such a method in WKT, as in
 * {@code PROJ airy no_cut} and {@code PROJ ob_tran o_proj=moll}.
 *
 * @param inner what {@code ob_tran} projects with
 */
public record Variant(Design design, @Nullable Design inner, List<String> words) {
    public static final String PREFIX = "PROJ ";
    private static final String INNER = "o_proj=";

    /** The word that puts the sphere of the same area in the ellipsoid's place. */
    public static final String AUTHALIC = "R_A";

    /** The radius of a sphere that is projected in place of the datum's ellipsoid. */
    private static final Key SPHERE = Key.parse("R?");

    /** Empty if the name is not of that form, or has a word that its projection does not take. */
    public static Optional<Variant> named(String name) {
        if (!name.startsWith(PREFIX)) {
            return Optional.empty();
        }
        List<String> words =
                new ArrayList<>(List.of(name.substring(PREFIX.length()).split(" ", -1)));
        Design design = Atlas.design(words.remove(0)).orElse(null);
        if (design == null) {
            return Optional.empty();
        }
        Design inner = null;
        if (design.proj().equals("ob_tran")) {
            inner = words.stream()
                    .filter(word -> word.startsWith(INNER) && !word.equals(INNER + design.proj()))
                    .findFirst()
                    .flatMap(word -> Atlas.design(word.substring(INNER.length())))
                    .orElse(null);
            if (inner == null) {
                return Optional.empty();
            }
            words.remove(INNER + inner.proj());
        }
        Variant variant = new Variant(design, inner, words.stream().sorted().toList());
        boolean once =
                words.stream().map(word -> word.split("=", 2)[0]).distinct().count() == words.size();
        return once && variant.allowedWords().containsAll(words) ? Optional.of(variant) : Optional.empty();
    }

    public String name() {
        StringBuilder name = new StringBuilder(PREFIX + design.proj());
        if (inner != null) {
            name.append(' ').append(INNER).append(inner.proj());
        }
        words.forEach(word -> name.append(' ').append(word));
        return name.toString();
    }

    public List<String> allowedWords() {
        List<String> allowed = new ArrayList<>(inner == null ? design.words() : inner.words());
        allowed.add(AUTHALIC);
        return allowed;
    }

    public List<Key> keys() {
        Map<String, Key> keys = new LinkedHashMap<>();
        design.keys().forEach(key -> keys.put(key.name(), key));
        if (inner != null) {
            inner.keys().forEach(key -> keys.put(key.name(), key));
        }
        keys.put(SPHERE.name(), SPHERE);
        return List.copyOf(keys.values());
    }

    /**
     * The mathematics, which gives NaN outside the domain and off the map.
     *
     * @param given by key, in degrees and metres
     * @throws IllegalArgumentException if a value is missing, or the values define no map
     */
    public PlaneProjection create(Ellipsoid ellipsoid, Map<String, Double> given) {
        Map<String, Double> values = new HashMap<>();
        for (Key key : keys()) {
            double value = given.getOrDefault(key.name(), key.fallback());
            if (given.containsKey(key.name()) || !Double.isNaN(value)) {
                key.check(value);
                values.put(key.name(), value);
            } else if (key.required()) {
                throw new IllegalArgumentException("it needs a value for " + key.name());
            }
        }
        Double radius = values.get(SPHERE.name());
        Ellipsoid projected = radius == null ? ellipsoid : new Ellipsoid(radius, 0);
        return Placed.of(new Settings(this, Figure.of(projected, words.contains(AUTHALIC)), values));
    }
}
