package org.trigpoint.geoserver;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.MethodInvoker;

/** Calls GeoServer's public methods by name, since the JAR is compiled against no GeoServer. */
final class Host {
    private Host() {}

    static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Host.class.getClassLoader());
    }

    /** @param owner an object, or a class for its static methods */
    static @Nullable Object call(Object owner, String method, Object... arguments) throws ReflectiveOperationException {
        MethodInvoker invoker = new MethodInvoker();
        if (owner instanceof Class<?> type) {
            invoker.setTargetClass(type);
        } else {
            invoker.setTargetObject(owner);
        }
        invoker.setTargetMethod(method);
        invoker.setArguments(arguments);
        invoker.prepare();
        return invoker.invoke();
    }

    static Object get(Object owner, String method) throws ReflectiveOperationException {
        return Objects.requireNonNull(call(owner, method), method);
    }

    static List<?> list(Object owner, String method) throws ReflectiveOperationException {
        return call(owner, method) instanceof List<?> list ? list : List.of();
    }

    static @Nullable Object invoke(Method method, Object target, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** A view of the target through its interfaces, in which the named methods' results are changed. */
    static Object view(Object target, Map<String, UnaryOperator<Object>> changes) {
        return Proxy.newProxyInstance(
                Host.class.getClassLoader(), ClassUtils.getAllInterfaces(target), (proxy, method, arguments) -> {
                    Object result = invoke(method, target, arguments);
                    UnaryOperator<Object> change = changes.get(method.getName());
                    return result == null || change == null ? result : change.apply(result);
                });
    }
}
