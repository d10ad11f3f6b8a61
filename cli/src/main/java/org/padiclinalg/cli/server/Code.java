package org.padiclinalg.cli.server;

import java.util.Locale;
import org.padiclinalg.cli.job.Status;

/** Why a request has no result. */
enum Code {
    BAD_REQUEST,
    BAD_INPUT,
    NO_ANSWER,
    CANCELLED,
    OUT_OF_MEMORY,
    INTERNAL;

    static Code of(Status status) {
        return switch (status) {
            case NO_ANSWER -> NO_ANSWER;
            case REFUSED -> BAD_INPUT;
            case DONE, INVALID, FAULT -> INTERNAL;
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
