package org.padiclinalg.arithmetic;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The providers of one service, and the failures of those that could not be loaded.
 *
 * @param providers the working providers, with distinct names
 * @param problems one message for each provider that was left out
 * @param <S> the service
 */
public record Services<S>(List<S> providers, List<String> problems) {
    /** A loader that fails this often is repeating itself. */
    private static final int MAX_PROBLEMS = 64;

    /** Copies the lists. */
    public Services {
        providers = List.copyOf(providers);
        problems = List.copyOf(problems);
    }

    /** Loads every provider that can be loaded; a broken one does not stop the rest. */
    public static <S> Services<S> load(ServiceLoader<S> loader, Function<S, String> name) {
        Map<String, S> providers = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        Iterator<S> iterator = loader.iterator();
        while (problems.size() < MAX_PROBLEMS) {
            String subject = "a plugin";
            try {
                if (!iterator.hasNext()) {
                    break;
                }
                S provider = iterator.next();
                subject = provider.getClass().getName();
                String key = Objects.requireNonNull(name.apply(provider), "it has no name");
                if (providers.putIfAbsent(key, provider) != null) {
                    problems.add(subject + " is left out: the name '" + key + "' is taken");
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                problems.add(subject + " is left out: " + e + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
            }
        }
        return new Services<>(List.copyOf(providers.values()), problems);
    }

    /** Returns the provider of this name, or fails with the names that exist. */
    public S named(String wanted, Function<S, String> name, String kind) {
        for (S provider : providers) {
            if (name.apply(provider).equals(wanted)) {
                return provider;
            }
        }
        String known = providers.stream().map(name).collect(Collectors.joining(", "));
        throw new BadInputException("there is no " + kind + " '" + wanted + "'; choose one of " + known);
    }
}
