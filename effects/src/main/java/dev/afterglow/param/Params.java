package dev.afterglow.param;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The current values of a list of parameters. Reading one allocates nothing. */
public final class Params {
    private final List<Param<?, ?>> declared;
    private final Map<Param<?, ?>, Object> values = new IdentityHashMap<>();
    private int version;

    public Params(List<? extends Param<?, ?>> declared) {
        this.declared = List.copyOf(declared);
        for (Param<?, ?> param : declared) {
            values.put(param, param.initial());
        }
    }

    public List<Param<?, ?>> declared() {
        return declared;
    }

    /** Changes whenever a value does, so that what is derived from the values can be cached. */
    public int version() {
        return version;
    }

    @SuppressWarnings("unchecked") // set() lets only a T in
    public <T> T get(Param<T, ?> param) {
        Object value = values.get(param);
        if (value == null) {
            throw new IllegalArgumentException("Parameter " + param.id() + " is not declared here");
        }
        return (T) value;
    }

    public <T> Params set(Param<T, ?> param, T value) {
        if (!get(param).equals(value)) {
            values.put(param, value);
            version++;
        }
        return this;
    }

    public <T> String format(Param<T, ?> param) {
        return param.format(get(param));
    }

    public <T> void parse(Param<T, ?> param, String text) {
        set(param, param.parse(text));
    }

    /**
     * Applies settings as the user typed them. Full ids come first, whatever their order, because they decide what
     * a short one means: see {@link #find}.
     */
    public void parse(Map<String, String> settings) {
        settings.entrySet().stream()
                .sorted(Comparator.comparing(setting -> !isFullId(setting.getKey())))
                .forEachOrdered(setting -> parse(find(setting.getKey()), setting.getValue()));
    }

    public boolean isFullId(String key) {
        return declared.stream().anyMatch(param -> param.id().equalsIgnoreCase(key.strip()));
    }

    /** By id. The short form {@code sigma} finds {@code gaussian.sigma} while that is shown. */
    public Param<?, ?> find(String key) {
        if (!isFullId(key)) {
            String ending = "." + key.strip().toLowerCase(Locale.ROOT);
            for (Param<?, ?> param : declared) {
                if (param.id().endsWith(ending) && param.isShown(this)) {
                    return param;
                }
            }
        }
        return Ids.find(Message.of("id.parameter"), key, declared, Param::id);
    }

    /** Changes the first shown parameter that these keys belong to, and returns it. */
    public Optional<Param<?, ?>> nudge(Arrows pair, int direction) {
        Optional<Param<?, ?>> found = boundTo(pair);
        found.ifPresent(param -> step(param, direction));
        return found;
    }

    public Optional<Param<?, ?>> boundTo(Arrows pair) {
        return declared.stream()
                .filter(param -> param.arrows() == pair && param.isShown(this))
                .findFirst();
    }

    /** Takes over every value of another set of the same parameters. */
    public void setAll(Params other) {
        for (Param<?, ?> param : declared) {
            take(other, param);
        }
    }

    /** Something that follows from these values alone. It is made anew only once one of them has changed. */
    @Internal
    public <T> Supplier<T> derived(Supplier<T> make) {
        List<T> made = new ArrayList<>();
        int[] madeAt = {-1};
        return () -> {
            if (madeAt[0] != version) {
                made.clear();
                made.add(make.get());
                madeAt[0] = version;
            }
            return made.get(0);
        };
    }

    private <T> void take(Params other, Param<T, ?> param) {
        set(param, other.get(param));
    }

    private <T> void step(Param<T, ?> param, int direction) {
        set(param, param.nudge(get(param), direction));
    }
}
