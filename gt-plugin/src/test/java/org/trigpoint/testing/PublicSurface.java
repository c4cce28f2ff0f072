package org.trigpoint.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.operation.Operation;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.ReferencingFactoryFinder;

/** What programs can depend on, as lines of text. */
public final class PublicSurface {
    private PublicSurface() {}

    /** A public class, its public members and its public nested classes. */
    public static Set<String> of(Class<?> type) {
        Set<String> lines = new TreeSet<>(Set.of(type.toGenericString()));
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())) {
                lines.add(method.toGenericString());
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (Modifier.isPublic(field.getModifiers())) {
                lines.add(field.toGenericString());
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            if (Modifier.isPublic(nested.getModifiers())) {
                lines.addAll(of(nested));
            }
        }
        return lines;
    }

    /** Every name of the methods that the plugin provides, and of their parameters. */
    public static Set<String> ofMethods() {
        Set<String> lines = new TreeSet<>();
        for (OperationMethod method :
                ReferencingFactoryFinder.getMathTransformFactory(null).getAvailableMethods(Operation.class)) {
            if (method.getClass().getName().startsWith("org.trigpoint.")) {
                String name = "method " + method.getName().getCode();
                addNames(name, method, lines);
                for (GeneralParameterDescriptor parameter :
                        method.getParameters().descriptors()) {
                    String type =
                            ((ParameterDescriptor<?>) parameter).getValueClass().getSimpleName();
                    addNames(name + " | " + type + " " + parameter.getName().getCode(), parameter, lines);
                }
            }
        }
        return lines;
    }

    private static void addNames(String line, IdentifiedObject object, Set<String> lines) {
        lines.add(line);
        object.getAlias().stream()
                .map(alias -> alias.tip().toString())
                .filter(alias -> !alias.equals(object.getName().getCode()))
                .forEach(alias -> lines.add(line + " = " + alias));
    }
}
