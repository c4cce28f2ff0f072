package org.trigpoint.geoserver;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.util.ReflectionUtils;

/**
 * Implements one of GeoServer's interfaces by a bean's methods of the same names. So the JAR is compiled against no
 * GeoServer, and suits versions whose interfaces differ.
 *
 * <p>The bean is named, not injected: Spring makes a factory bean at GeoServer's first search for any extension, when the
 * beans that ours need may be half made.
 */
final class ExtensionPoint implements FactoryBean<Object>, BeanFactoryAware {
    private final Class<?> type;
    private final String beanName;
    private final Map<Method, Optional<Method>> counterparts = new ConcurrentHashMap<>();
    private @Nullable BeanFactory beans;

    /** Stands in for the interface of a service, such as WFS, that this GeoServer was built without. */
    interface Unused {}

    ExtensionPoint(String typeName, String beanName) {
        this.type = find(typeName);
        this.beanName = beanName;
    }

    private static Class<?> find(String typeName) {
        try {
            return Host.type(typeName);
        } catch (ClassNotFoundException e) {
            return Unused.class;
        }
    }

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Class<?> getObjectType() {
        return type;
    }

    @Override
    public Object getObject() {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this::invoke);
    }

    @SuppressWarnings("ReferenceEquality") // A proxy's equals would call this method again.
    private @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> beanName + " as " + type.getSimpleName();
            };
        }
        Object bean = Objects.requireNonNull(beans).getBean(beanName);
        Optional<Method> ours = counterparts.computeIfAbsent(method, key -> counterpart(bean.getClass(), key));
        if (ours.isEmpty()) {
            return method.isDefault() ? InvocationHandler.invokeDefault(proxy, method, arguments) : nothing(method);
        }
        Object result = Host.invoke(ours.get(), bean, arguments);
        return method.getReturnType().isEnum() ? constant(method.getReturnType(), result) : result;
    }

    /** Not by parameter types, since ours take GeoServer's objects as Object. */
    private static Optional<Method> counterpart(Class<?> beanType, Method wanted) {
        Optional<Method> found = Arrays.stream(beanType.getDeclaredMethods())
                .filter(method -> method.getName().equals(wanted.getName())
                        && method.getParameterCount() == wanted.getParameterCount())
                .findFirst();
        found.ifPresent(ReflectionUtils::makeAccessible);
        return found;
    }

    private static @Nullable Object nothing(Method method) {
        return method.getReturnType() == Optional.class ? Optional.empty() : null;
    }

    /** Some constant in any case: for a null, GeoServer's status page would fail as a whole. */
    private static Object constant(Class<?> enumeration, @Nullable Object name) {
        Object[] constants = enumeration.getEnumConstants();
        return Arrays.stream(constants)
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElse(constants[constants.length - 1]);
    }
}
