package org.padiclinalg.cli.job;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.InputException;
import org.padiclinalg.text.ReadOptions;

/** Turns options into the library's settings. */
public final class Configuration {
    private Configuration() {}

    /** Returns the settings, and tells of each plugin that is left out. */
    public static Settings settings(Arguments arguments, Terminal terminal, Consumer<String> problems) {
        Settings settings = Settings.defaults();
        if (arguments.has(Options.PLUGIN_PATH)) {
            settings = Settings.load(Plugins.loader(arguments.all(Options.PLUGIN_PATH), problems));
            settings.arithmetic().backends().problems().forEach(problems);
            settings.schurMethods().problems().forEach(problems);
            settings.eigenMethods().problems().forEach(problems);
        }
        settings = arguments.get(Options.BACKEND).map(settings::withBackend).orElse(settings);
        settings = arguments.get(Options.METHOD).map(settings::withMethod).orElse(settings);
        settings = arguments.get(Options.THREADS).map(settings::withThreads).orElse(settings);
        settings = arguments.get(Options.BUDGET).map(settings::withBudget).orElse(settings);
        Optional<Options.Engine> engine = arguments.get(Options.ENGINE);
        if (engine.isPresent()) {
            String name = engine.get().name().toLowerCase(Locale.ROOT);
            settings = settings.withEngine(name);
            Arithmetic arithmetic = settings.arithmetic();
            arithmetic.backends().providers().stream()
                    .flatMap(backend -> backend.warnings(arithmetic).stream())
                    .distinct()
                    .forEach(terminal::warn);
        }
        return settings;
    }

    /** A warning about an option comes with every line of a batch, and standard error needs it once. */
    private static Consumer<String> withoutRepeats(Terminal terminal) {
        AtomicReference<String> last = new AtomicReference<>("");
        return warning -> {
            if (!warning.equals(last.getAndSet(warning))) {
                terminal.warn(warning);
            }
        };
    }

    /** Returns what the reader must know. */
    public static ReadOptions readOptions(Arguments arguments, Terminal terminal) {
        checkInput(
                arguments.has(Options.EXACT) || !arguments.has(Options.MAX_PRECISION),
                "--max-precision is the cap of --exact; add --exact, or set the precision with -N");
        ReadOptions options =
                ReadOptions.defaults().withWarnings(withoutRepeats(terminal)).withExact(arguments.has(Options.EXACT));
        options = arguments.get(Options.PRIME).map(options::withPrime).orElse(options);
        try {
            options = arguments.get(Options.MODULUS).map(options::withModulus).orElse(options);
        } catch (InputException e) {
            throw new BadInputException(
                    Options.MODULUS.name() + ": " + Failure.of(e).message(), e);
        }
        return arguments.get(Options.PRECISION).map(options::withPrecision).orElse(options);
    }
}
