package org.padiclinalg.text.layout;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Fault;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.characters.Source;
import org.padiclinalg.text.entries.Draft;
import org.padiclinalg.text.entries.EntryGrammar;
import org.padiclinalg.text.entries.FieldDefinition;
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
final class DocumentGrammar {
    /** Past this many faults, the input is no longer searched for a better message. */
    private static final int MAX_FAULTS = 256;

    private static final Set<String> TRUTH = Set.of("true", "false", "True", "False");

    private final Lexer in;
    private final String paste;
    private final Scope scope;
    private final Prose prose = new Prose();
    private final Candidates candidates = new Candidates();
    private Optional<String> name = Optional.empty();
    private boolean transcript;
    private int faults;

    /** The last command that was not understood, which may have changed a matrix typed before it. */
    private @Nullable Fault commandFault;

    /** The last command, which printed whatever follows it. */
    private CodeLine lastCommand = new CodeLine("");

    /** Whether the last command made a matrix, a ring or a number, as against one that was not understood. */
    private boolean understood = true;

    /** The variable of the last matrix, if one has been read. */
    private Optional<String> matrixVariable = Optional.empty();

    /** Where Sage was told to print in base p. */
    private @Nullable Place digitsMode;

    /** Whether a command came after the one in which a matrix was typed. */
    private boolean laterCommand;

    /** Whether a command left the typed matrix alone, and may have printed another, such as its transpose. */
    private boolean derived;

    /** Takes all the input as a paste too, unless it is too long for one, since it may name its ring after the matrix. */
    DocumentGrammar(Source source, Hints options, String paste) {
        this.paste = paste;
        in = new Lexer(source);
        scope = new Scope(options);
        RingInWords.findSeries(paste).ifPresent(scope::noteSeriesRing);
        if (FieldInWords.isIn(paste)) {
            scope.defineField(FieldDefinition.UNKNOWN, false);
        }
    }

    Parsed read() {
        try {
            return input();
        } catch (Fault fault) {
            // The line that makes a ring of series is not understood, nor is a matrix that names the ring.
            throw scope.seriesRing()
                    .filter(ring -> ring.line() == fault.place().line())
                    .map(
                            ring -> fault.place()
                                    .error(
                                            "this line has a ring of power series or of functions, and entries in one are not supported; if they are p-adic numbers, remove the ring"))
                    .orElse(fault);
        }
    }

    private Parsed input() {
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
        if (!chosen.draft().precision().isStated() && !scope.options().exact() && !chosen.typed()) {
            scope.applyMentionedRing(chosen.draft().precision());
        }
        Parsed input = chosen.draft().finish(name);
        if (chosen.delimiter() != 0 && input.extension().isPresent() && !prose.isEmpty()) {
            throw chosen.place()
                    .error(
                            "over an extension, a row without brackets cannot be told from the text around it; put each row in brackets");
        } else if (chosen.delimiter() != 0) {
            prose.checkAgainstTable(chosen.draft(), chosen.delimiter(), scope.options());
            Labels.check(input.entries(), chosen.delimiter(), prose.hasHeader(), chosen.place(), scope.options());
        } else {
            prose.checkAgainstBrackets(scope.options());
        }
        if (chosen.draft().origin() == Draft.Origin.DISPLAYED) {
            BareEntries.checkMatrix(input, chosen.draft().precision(), transcript ? "" : paste, scope, chosen.place());
        }
        return input;
    }

    private boolean findsSeveralNamed() {
        while (!candidates.hasSeveralNamed() && in.peek() != Source.END && faults < MAX_FAULTS) {
            in.spanLines(false);
            in.source().skipLine();
            in.source().take();
            try {
                while (isAssignmentAhead() && statement(false)) {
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
            if (laterCommand && (commandFault != null || derived)) {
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
        throw transcript
                ? Place.NOWHERE.error(
                        "no matrix is typed or printed in this session; print the matrix, and paste that too")
                : prose.noMatrix();
    }

    private void line() {
        if (digitsMode == null && new CodeLine(in.source().lineAhead(0, Lexer.LOOKAHEAD)).setsDigitsMode()) {
            digitsMode = in.place();
        }
        Prompts.noteSystem(in, scope);
        if (Prompts.acceptInput(in)) {
            command();
        } else if (Prompts.acceptOutput(in)) {
            transcript = true;
        } else if (SizedGrammar.isAhead(in)) {
            Draft draft = scope.newDraft();
            Place place = in.place();
            EntryGrammar entries = new EntryGrammar(scope, draft);
            new SizedGrammar(in, draft, entries, scope.options()).read();
            entries.finish();
            candidates.add(new Candidates.Candidate(draft, "", place, '\0', false), Candidates.Standing.SHOWN);
        } else if (in.peek() == '%'
                || in.source().startsWith("sep=")
                || in.source().startsWith("```")) {
            in.source().skipLine();
        } else if (!TableGrammar.skipRule(in) && !skipBrace() && !statement(false)) {
            if (TableGrammar.isAhead(in) && !Prose.isTitleAhead(in)) {
                table("");
            } else {
                codeOrProse();
            }
        }
    }

    /** In a script there are no prompts, so code that may change the matrix is told by its look. */
    private void codeOrProse() {
        Place place = in.place();
        CodeLine code = new CodeLine(in.source().lineAhead(0, Bounds.MAX_TEXT));
        if (FieldInWords.read(in, scope)) {
            return;
        }
        RingGrammar.seeAll(code.text(), scope, place);
        RingInWords.find(code.text(), place).ifPresent(scope::mention);
        Optional<String> variable = matrixVariable.filter(known -> !known.isEmpty() && code.looksLikeCode());
        if (variable.isPresent() && !code.leavesAlone(variable.get())) {
            throw place.error("this line may change the matrix " + Quoting.excerpt(variable.get())
                    + ", and nothing is run as code; remove it, or paste the matrix as it is printed after it");
        }
        code.target().ifPresent(target -> scope.obscure(target, place));
        if (variable.isPresent() && code.isQuery()) {
            in.source().skipLine();
        } else {
            prose.read(in, candidates.has(Candidates.Standing.SHOWN));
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
        in.skipSpace();
        lastCommand = new CodeLine(in.source().lineAhead(0, Bounds.MAX_TEXT));
        understood = true;
        for (; !in.atLineEnd(); in.skipSpace()) {
            Place place = in.place();
            CodeLine code = new CodeLine(in.source().lineAhead(0, Lexer.LOOKAHEAD));
            try {
                if (faults >= MAX_FAULTS || !(statement(true) || skipDisplay())) {
                    throw place.error("no matrix is printed, and this command is not run; paste its output too");
                }
            } catch (Fault e) {
                skipCommand(code, place, e);
            }
        }
        // Julia describes a ring that a command has made, in words and in brackets.
        boolean ring = scope.isJulia()
                && lastCommand.target().map(scope::ring).isPresent()
                && !lastCommand.text().contains(";");
        if (lastCommand.isQuery() || ring) {
            for (in.source().take();
                    in.peek() != Source.END && !Prompts.isAhead(in);
                    in.source().take()) {
                String line = in.source().lineAhead(0, Bounds.MAX_TEXT);
                if (!FieldInWords.read(in, scope)) {
                    RingInWords.find(line, in.place()).ifPresent(scope::mention);
                }
                in.source().skipLine();
            }
        }
    }

    private void skipCommand(CodeLine code, Place place, Fault fault) {
        faults++;
        understood = false;
        if (faults < MAX_FAULTS) {
            RingGrammar.seeAll(code.text(), scope, place);
        }
        code.target().ifPresent(target -> scope.obscure(target, place));
        boolean harmless = faults < MAX_FAULTS
                && code.text().length() < Lexer.LOOKAHEAD
                && candidates.has(Candidates.Standing.TYPED)
                && matrixVariable.filter(code::leavesAlone).isPresent();
        derived |= harmless && !code.isQuery() && !code.isDisplay();
        commandFault = harmless || (commandFault != null && code.isQuery()) ? commandFault : fault;
        in.spanLines(false);
        in.source().skipLine();
    }

    /** Skips a command that is a variable alone. */
    private boolean skipDisplay() {
        boolean word = !in.word().isEmpty();
        in.skipSpace();
        return word && (acceptSemicolons() || in.atLineEnd());
    }

    /** GAP has two, to print nothing. */
    private boolean acceptSemicolons() {
        boolean any = in.accept(';');
        in.accept(';');
        return any;
    }

    /** Returns the length of what may follow the variable of a ring: its generator, or a second variable for a map. */
    private int decoration(int from) {
        int c = in.peek(from);
        if (c != ',' && c != '<' && !in.source().startsWith(".<", from)) {
            return 0;
        }
        String rest = in.source().lineAhead(from, Lexer.LOOKAHEAD);
        int sign = Math.max(0, rest.indexOf('='));
        return rest.substring(0, sign).matches("(\\.?<\\w+>|, ?\\w*) ?:?")
                ? sign - (rest.charAt(sign - 1) == ':' ? 1 : 0)
                : 0;
    }

    private boolean isAssignmentAhead() {
        int length = in.peekWord().length();
        int next = in.afterSpaces(length == 0 ? 0 : length + decoration(length));
        boolean label = in.peek(next) == ':' && in.peek(in.afterSpaces(next + 1)) == '[';
        return length > 0
                && (label || in.source().startsWith(":=", next) || (in.peek(next) == '=' && in.peek(next + 1) != '='));
    }

    /** Tells whether an assignment starts with the matrix, or with a call that would have to be run. */
    private boolean isComputationAhead() {
        return new CodeLine(in.source().lineAhead(0, Lexer.LOOKAHEAD)).computesFrom(matrixVariable.orElse(""));
    }

    /** Returns false, without moving, if no statement is ahead. */
    private boolean statement(boolean typed) {
        if (isAssignmentAhead() && isComputationAhead()) {
            return false;
        } else if (isAssignmentAhead()) {
            String variable = in.word();
            String decoration = in.source().lineAhead(0, decoration(0));
            in.source().skip(decoration.length());
            in.skipSpace();
            in.accept(':');
            in.accept('=');
            in.skipLines();
            if (!FieldGrammar.assignment(in, scope, variable, decoration)) {
                assignment(variable, typed);
            }
        } else if (MatrixGrammar.isAhead(in, scope)) {
            matrix("", typed);
        } else {
            return false;
        }
        in.skipSpace();
        if (!(acceptSemicolons() || in.atLineEnd() || in.gapHasLineBreak() || in.peek() == '}')) {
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
        EntryGrammar grammar = new EntryGrammar(scope, new Draft(scope));
        Rational value = grammar.value(in);
        grammar.finish();
        if (matrixVariable.equals(Optional.of(variable))) {
            throw place.error("this sets " + Quoting.excerpt(variable)
                    + " anew, and nothing is run as code; keep the matrix that you mean");
        }
        if (value.isInteger()) {
            scope.define(variable, value.numerator());
        }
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
        boolean printed = !typed && !Lexer.isLetter(in.peek()) && variable.isEmpty();
        if (RingGrammar.isSpaceAhead(in)) {
            Scope.Space space = new RingGrammar(in, scope).space();
            in.skipSpace();
            if (in.peek() != '!' && in.peek() != '(') {
                scope.define(variable, space);
                return;
            }
            grammar.element(space, place);
        } else {
            grammar.read(!typed);
        }
        draft.setOrigin(grammar.origin(printed));
        requireBaseTen(printed && grammar.sawDecimalDigits());
        boolean minor = grammar.isVector() && (typed || !variable.isEmpty() || (transcript && draft.count() > 1));
        // A list in a session is the result of some other command, unless it was typed or a vector is wanted.
        if (!(minor && printed)
                || understood
                || lastCommand.isDisplay()
                || scope.options().vectors()) {
            add(new Candidates.Candidate(draft, variable, place, '\0', !printed), typed, minor);
        }
    }

    private void add(Candidates.Candidate candidate, boolean typed, boolean minor) {
        Candidates.Standing standing = typed ? Candidates.Standing.TYPED : Candidates.Standing.SHOWN;
        if (typed && !minor) {
            commandFault = candidates.has(standing) ? commandFault : null;
        }
        matrixVariable = minor ? matrixVariable : Optional.of(candidate.variable());
        candidates.add(candidate, minor ? Candidates.Standing.MINOR : standing);
    }

    private void requireBaseTen(boolean sawDecimalDigits) {
        if (digitsMode != null && sawDecimalDigits) {
            throw digitsMode.error(
                    "this makes Sage print digits in base p, which without the dots before them look like base ten;"
                            + " print the matrix with print_mode='series', or with show_prec='dots'");
        }
    }

    /** A number alone in a session is the answer to some command, and never the matrix. */
    private void table(String variable) {
        Draft draft = scope.newDraft();
        Place place = in.place();
        EntryGrammar entries = new EntryGrammar(scope, draft);
        draft.setOrigin(Draft.Origin.DISPLAYED);
        char delimiter = new TableGrammar(in, draft, entries).read();
        entries.finish();
        if (!transcript || draft.count() > 1) {
            requireBaseTen(entries.sawDecimalDigits());
            candidates.add(
                    new Candidates.Candidate(draft, variable, place, delimiter, false), Candidates.Standing.SHOWN);
        }
    }
}
