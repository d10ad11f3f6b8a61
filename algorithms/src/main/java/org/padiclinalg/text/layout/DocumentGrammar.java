package org.padiclinalg.text.layout;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.Hints;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.tokens.Lexer;
import org.padiclinalg.text.tokens.StringLiterals;

/**
 * Reads a whole input in any format but JSON, and finds the one matrix in it.
 *
 * <pre>
 * document  = {prompt statements | [output mark] statement | prose}
 * statement = [word ("=" | ":=")] (matrix | ring | string | number) | table | Matrix Market
 * </pre>
 */
public final class DocumentGrammar {
    /** Past this many faults, the input is no longer searched for a better message. */
    private static final int MAX_FAULTS = 256;

    private static final Set<String> TRUTH = Set.of("true", "false", "True", "False");

    private final Lexer in;
    private final Scope scope;
    private final Prose prose = new Prose();
    private final Candidates candidates = new Candidates();
    private Optional<String> name = Optional.empty();
    private boolean transcript;
    private int faults;

    /** The last command that was not understood, which may have changed a matrix typed before it. */
    private @Nullable Fault commandFault;

    /** Whether a command came after the one in which a matrix was typed. */
    private boolean laterCommand;

    public DocumentGrammar(Source source, Hints options) {
        in = new Lexer(source);
        scope = new Scope(options);
    }

    public Parsed read() {
        try {
            for (in.skipLines(); in.peek() != Source.END; in.skipLines()) {
                line();
            }
        } catch (Fault e) {
            // Among several results, one that is not a matrix is no fault of the user's.
            if (!findsSeveralNamed()) {
                throw e;
            }
        }
        Candidates.Candidate chosen = choose();
        Parsed input = chosen.draft().finish(name);
        if (chosen.delimiter() != 0) {
            prose.checkAgainstTable(chosen.draft(), chosen.delimiter(), scope.options());
            Labels.check(input.entries(), chosen.delimiter(), prose.hasHeader(), chosen.place(), scope.options());
        } else {
            prose.checkAgainstBrackets(scope.options());
        }
        return input;
    }

    private boolean findsSeveralNamed() {
        while (!candidates.hasSeveralNamed() && in.peek() != Source.END && faults < MAX_FAULTS) {
            in.spanLines(false);
            in.source().skipLine();
            in.source().take();
            try {
                while (isAssignmentAhead()) {
                    statement(false);
                    in.skipLines();
                }
            } catch (Fault e) {
                faults++;
            }
        }
        return candidates.hasSeveralNamed();
    }

    private Candidates.Candidate choose() {
        if (candidates.has(Candidates.Standing.SHOWN)) {
            Candidates.Candidate shown = candidates.only(Candidates.Standing.SHOWN);
            if (laterCommand && commandFault != null) {
                scope.options()
                        .warn("read the matrix printed on line " + shown.place().line() + ", not the one typed on line "
                                + candidates.place(Candidates.Standing.TYPED).line());
            }
            return shown;
        }
        prose.refuseSummary();
        if (commandFault != null
                && (candidates.has(Candidates.Standing.TYPED) || !candidates.has(Candidates.Standing.MINOR))) {
            throw commandFault;
        }
        if (candidates.has(Candidates.Standing.TYPED)) {
            return candidates.only(Candidates.Standing.TYPED);
        }
        if (candidates.has(Candidates.Standing.MINOR)) {
            return candidates.only(Candidates.Standing.MINOR);
        }
        throw prose.noMatrix();
    }

    private void line() {
        if (Prompts.acceptInput(in)) {
            command();
        } else if (Prompts.acceptOutput(in)) {
            transcript = true;
        } else if (MatrixMarketGrammar.isAhead(in)) {
            Draft draft = scope.newDraft();
            Place place = in.place();
            EntryGrammar entries = new EntryGrammar(scope, draft);
            new MatrixMarketGrammar(in, draft, entries).read();
            entries.finish();
            candidates.add(new Candidates.Candidate(draft, "", place, '\0'), Candidates.Standing.SHOWN);
        } else if (in.peek() == '%'
                || in.source().startsWith("sep=")
                || in.source().startsWith("```")) {
            in.source().skipLine();
        } else if (!TableGrammar.skipRule(in) && !skipBrace() && !statement(false)) {
            if (TableGrammar.isAhead(in) && !Prose.isTitleAhead(in)) {
                table("");
            } else {
                prose.read(in, candidates.has(Candidates.Standing.SHOWN));
            }
        }
    }

    /** GP puts braces around statements that take several lines. */
    private boolean skipBrace() {
        int next = in.peek(in.afterSpaces(1));
        if (in.peek() == '{' && (next == '\n' || Lexer.isLetter(next))) {
            return in.accept('{');
        }
        return in.accept('}');
    }

    /** Most commands are code that is none of our business, so a fault counts only if no matrix is printed. */
    private void command() {
        transcript = true;
        prose.clear();
        laterCommand = candidates.has(Candidates.Standing.TYPED);
        try {
            for (in.skipSpace(); !in.atLineEnd(); in.skipSpace()) {
                Place place = in.place();
                if (faults >= MAX_FAULTS || !(statement(true) || skipDisplay())) {
                    throw place.error("no matrix is printed, and this command is not run; paste its output too");
                }
            }
        } catch (Fault e) {
            faults++;
            commandFault = e;
            in.spanLines(false);
            in.source().skipLine();
        }
    }

    /** Skips a command that is a variable alone. */
    private boolean skipDisplay() {
        boolean word = !in.word().isEmpty();
        in.skipSpace();
        return word && (in.accept(';') || in.atLineEnd());
    }

    private boolean isAssignmentAhead() {
        int length = in.peekWord().length();
        int next = in.afterSpaces(length);
        boolean label = in.peek(next) == ':' && in.peek(in.afterSpaces(next + 1)) == '[';
        return length > 0
                && (label || in.source().startsWith(":=", next) || (in.peek(next) == '=' && in.peek(next + 1) != '='));
    }

    /** Returns false, without moving, if no statement is ahead. */
    private boolean statement(boolean typed) {
        if (isAssignmentAhead()) {
            String variable = in.word();
            in.skipSpace();
            in.accept(':');
            in.accept('=');
            in.skipLines();
            assignment(variable, typed);
        } else if (MatrixGrammar.isAhead(in, scope)) {
            matrix("", typed);
        } else {
            return false;
        }
        in.skipSpace();
        if (!(in.accept(';') || in.atLineEnd() || in.gapHasLineBreak() || in.peek() == '}')) {
            throw in.unexpected("the end of the statement");
        }
        return true;
    }

    private void assignment(String variable, boolean typed) {
        String word = in.peekWord();
        if (RingGrammar.isAhead(in)) {
            scope.define(variable, new RingGrammar(in, scope).read());
        } else if (StringLiterals.isAhead(in)) {
            String text = StringLiterals.read(in);
            name = variable.equals("name") ? Optional.of(text) : name;
        } else if (TRUTH.contains(word)) {
            in.word();
        } else if (MatrixGrammar.isAhead(in, scope)) {
            matrix(variable, typed);
        } else if (in.gapHasLineBreak() && TableGrammar.isAhead(in)) {
            table(variable);
        } else {
            number(variable);
        }
    }

    private void number(String variable) {
        Place place = in.place();
        EntryGrammar grammar = new EntryGrammar(scope, new Draft(scope.options()));
        Rational value = grammar.value(in);
        grammar.finish();
        if (variable.equals("p") && value.isInteger()) {
            scope.definePrime(value.numerator(), place);
        }
        // A title may read "p = 7, N = 10".
        if (in.peek() == ',' && Lexer.isLetter(in.peek(in.afterSpaces(1)))) {
            in.source().skip(in.afterSpaces(1));
            prose.read(in, false);
        }
    }

    private void matrix(String variable, boolean typed) {
        Draft draft = scope.newDraft();
        Place place = in.place();
        MatrixGrammar grammar = new MatrixGrammar(in, scope, draft);
        grammar.read(!typed);
        Candidates.Standing standing = typed ? Candidates.Standing.TYPED : Candidates.Standing.SHOWN;
        boolean minor = grammar.isVector() && (typed || !variable.isEmpty() || (transcript && draft.count() > 1));
        if (typed && !minor) {
            commandFault = candidates.has(standing) ? commandFault : null;
        }
        candidates.add(
                new Candidates.Candidate(draft, variable, place, '\0'), minor ? Candidates.Standing.MINOR : standing);
    }

    private void table(String variable) {
        Draft draft = scope.newDraft();
        Place place = in.place();
        EntryGrammar entries = new EntryGrammar(scope, draft);
        char delimiter = new TableGrammar(in, draft, entries).read();
        entries.finish();
        candidates.add(
                new Candidates.Candidate(draft, variable, place, delimiter),
                transcript && draft.count() == 1 ? Candidates.Standing.MINOR : Candidates.Standing.SHOWN);
    }
}
