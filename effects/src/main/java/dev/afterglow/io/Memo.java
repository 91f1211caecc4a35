package dev.afterglow.io;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes each value when it is first asked for, and keeps it. Asking again allocates nothing. */
@Internal
public final class Memo<K, V> {
    private final Map<K, V> made = new HashMap<>();
    private final Function<K, V> make;

    public Memo(Function<K, V> make) {
        this.make = make;
    }

    public V get(K key) {
        return made.computeIfAbsent(key, make);
    }

    public boolean has(K key) {
        return made.containsKey(key);
    }

    /** Those made so far, in no order. */
    public void forEach(BiConsumer<K, V> action) {
        made.forEach(action);
    }

    /** The same for a single value. */
    public static <V> Supplier<V> lazy(Supplier<V> make) {
        Memo<Boolean, V> memo = new Memo<>(any -> make.get());
        return () -> memo.get(true);
    }

    /** A map that forgets what was used longest ago, to keep to so many entries. Usable from any thread. */
    public static <K, V> Map<K, V> recent(int most) {
        return Collections.synchronizedMap(new LinkedHashMap<>(most, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > most;
            }
        });
    }
}
