package org.trigpoint.geoserver;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.MethodInvoker;

/** Calls GeoServer's public methods by name, since the JAR is compiled against no GeoServer. */
public final class Host {
    private Host() {}

    public static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Host.class.getClassLoader());
    }

    /** The owner is an object, or a class for its static methods. */
    public static @Nullable Object call(Object owner, String method, @Nullable Object... arguments)
            throws ReflectiveOperationException {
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

    public static boolean has(Object owner, String getter) {
        return ClassUtils.hasMethod(owner.getClass(), getter);
    }

    public static Object get(Object owner, String method) throws ReflectiveOperationException {
        return Objects.requireNonNull(call(owner, method), method);
    }

    public static List<?> list(Object owner, String method) throws ReflectiveOperationException {
        return call(owner, method) instanceof List<?> list ? list : List.of();
    }

    static @Nullable Object invoke(Method method, Object target, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** What a view does in place of one of its target's methods. */
    public interface Change {
        @Nullable
        Object answer(Call call) throws Throwable;

        /** Calls the target, and changes any result but null. */
        static Change ofResult(UnaryOperator<Object> change) {
            return call -> {
                Object result = call.proceed();
                return result == null ? null : change.apply(result);
            };
        }
    }

    /** A call to a view. Its arguments may be replaced before it proceeds to the target. */
    public record Call(Object target, Method method, List<Object> arguments) {
        public @Nullable Object proceed() throws Throwable {
            return invoke(method, target, arguments.toArray());
        }
    }

    /** A view of the target through all its interfaces, in which the named methods are changed. */
    public static Object view(Object target, Map<String, Change> changes) {
        return Proxy.newProxyInstance(
                Host.class.getClassLoader(), ClassUtils.getAllInterfaces(target), (proxy, method, arguments) -> {
                    Change change = changes.get(method.getName());
                    return change == null
                            ? invoke(method, target, arguments)
                            : change.answer(new Call(
                                    target, method, arguments == null ? new ArrayList<>() : Arrays.asList(arguments)));
                });
    }
}
