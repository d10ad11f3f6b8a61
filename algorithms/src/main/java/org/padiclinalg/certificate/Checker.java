package org.padiclinalg.certificate;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.scaled.ScaledBlock;

/** Checks one result against its certificate, by the rules of docs/certificates.md. */
public final class Checker {
    /** The version of the format. */
    public static final int VERSION = 1;

    /** The keys of a result that are claims, and the command whose certificate covers each. */
    private static final Map<String, String> CLAIMS = ImmutableMap.of(
            "slopes",
            "slopes",
            "eigenvalues",
            "eigen",
            "outside",
            "eigen",
            "fields",
            "eigen",
            "coefficients",
            "charpoly",
            "determinant",
            "det",
            "factors",
            "factor");

    private final Element result;
    private final Element certificate;
    private final Element witness;
    private final Scalars scalars;

    private Checker(Element result, Arithmetic arithmetic, Allowance allowance) {
        this.result = result;
        certificate = result.get("certificate");
        Element version = certificate.get("version");
        version.require(version.longValue() == VERSION, "this checker reads version %s", VERSION);
        certificate.allowOnly("version", "command", "input", "polynomial", "side", "witness");
        witness = certificate.get("witness");
        Element input = certificate.get("input");
        input.allowOnly("p", "precision", "modulus", "matrix", "precisions", "columns", "name", "q", "warnings");
        scalars = new Scalars(input, arithmetic, allowance);
        scalars.requireNamedBy(result);
        result.get("precision")
                .require(
                        result.get("precision").longValue()
                                == input.get("precision").longValue(),
                        "this is not the precision of the input");
    }

    /** Reads one result, and returns why it is not valid; nothing if it is. */
    public static Optional<String> fault(Reader line, Arithmetic arithmetic, long budget) throws IOException {
        Allowance allowance = new Allowance(budget);
        try {
            new Checker(ElementReader.read(line, allowance), arithmetic, allowance).check();
            return Optional.empty();
        } catch (InvalidCertificateException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            // The estimates cannot know what else is on the heap.
            return Optional.of("the result: " + allowance.lackOfMemory());
        }
    }

    private void check() {
        String command = certificate.get("command").text();
        certificate.get("command").require(CLAIMS.containsValue(command), "no such command has a certificate");
        CLAIMS.forEach((key, owner) -> result.get(key)
                .require(
                        owner.equals(command) || !result.get(key).isPresent(),
                        "a certificate of %s does not cover this",
                        command));
        Element polynomial = certificate.get("polynomial");
        boolean isPolynomial = polynomial.isPresent() && polynomial.flag();
        polynomial.require(!isPolynomial || command.equals("factor"), "only factor takes a polynomial");
        switch (command) {
            case "slopes" -> slopes();
            case "eigen" -> eigen();
            case "charpoly" -> charpoly();
            case "det" -> determinant();
            default ->
                FactorClaims.checkAll(
                        result.get("factors"),
                        isPolynomial
                                ? FactorWitness.ofPolynomial(witness, given(false))
                                : FactorWitness.ofMatrix(witness, given(false)),
                        scalars);
        }
    }

    private GivenMatrix given(boolean transposed) {
        return GivenMatrix.of(certificate.get("input"), scalars, transposed);
    }

    private void slopes() {
        MatrixWitness proof = new MatrixWitness(witness, given(false));
        SlopeClaims.check(result.get("slopes"), proof.regions(proof.circles()).slopes(), scalars);
    }

    private void eigen() {
        Element side = certificate.get("side");
        side.require(List.of("left", "right").contains(side.text()), "this must be \"left\" or \"right\"");
        boolean left = side.text().equals("left");
        GivenMatrix m = given(left);
        EigenClaims.check(result, witness, m);
        Element fields = result.get("fields");
        if (!fields.items().isEmpty()) {
            FactorClaims.checkFields(
                    fields,
                    FactorWitness.ofMatrix(witness.get("fields"), left ? given(false) : m),
                    m,
                    witness.get("shift").intValue());
        }
    }

    private void charpoly() {
        Element list = result.get("coefficients");
        GivenMatrix m = given(false);
        list.require(list.givenItems().size() == m.size(), "there must be %s coefficients", m.size());
        List<Element> claims = list.items();
        List<ScaledBlock> proved = witness.apply(new MatrixWitness(witness, m).chi()::coefficients);
        for (int k = 0; k < claims.size(); k++) {
            Approximation.claimed(claims.get(k), scalars)
                    .requireFrom(Approximation.proved(proved.get(k)), claims.get(k));
        }
    }

    private void determinant() {
        Element claim = result.get("determinant");
        Determinant proved = new MatrixWitness(witness, given(false)).determinant(witness.get("determinant"));
        Approximation.claimed(claim, scalars).requireFrom(Approximation.proved(witness.apply(proved::value)), claim);
    }
}
