package org.trigpoint.fast;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.function.Supplier;

/**
 * Keeps work that fills a cache out of the compiled code of the loop that reads it. The compiler inlines whatever has been
 * called a hundred times, and would then spend half a second on that loop while the others wait.
 */
final class Seldom {
    /** In an array, since the compiler sees through a constant. */
    private static final MethodHandle[] GET = {get()};

    private Seldom() {}

    private static MethodHandle get() {
        try {
            return MethodHandles.publicLookup().findVirtual(Supplier.class, "get", MethodType.methodType(Object.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    @SuppressWarnings("unchecked")
    static <T> T call(Supplier<T> work) {
        try {
            return (T) GET[0].invokeExact(work);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
