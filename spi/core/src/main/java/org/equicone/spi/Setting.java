package org.equicone.spi;

import java.util.Collection;
import org.equicone.api.InvalidInputException;
import org.equicone.io.Messages;

/**
 * One value, as the user wrote it.
 *
 * @param place where it stands, for messages; empty for code and flags
 */
record Setting(Source source, String place, String key, String value) {
    /** The sources, from the one that wins to the one that yields. */
    enum Source {
        CODE,
        PROPERTY,
        ENVIRONMENT,
        FILE
    }

    static Setting inCode(String key, String value) {
        return new Setting(Source.CODE, "", key, value.strip());
    }

    boolean hasKey(String name) {
        return Keys.normal(key).equals(Keys.normal(name));
    }

    InvalidInputException error(String cause) {
        return new InvalidInputException(place.isEmpty() ? cause : place + ": " + cause);
    }

    InvalidInputException wrongValue(String name, String expected) {
        boolean decimalComma = value.indexOf(',') >= 0 && !Double.isNaN(Values.number(value.replace(',', '.')));
        return error(name + " is " + Messages.quote(value) + ", but must be " + expected
                + (decimalComma ? "; write numbers with a decimal point and no comma" : ""));
    }

    InvalidInputException unknownKey(String scope, Collection<String> valid) {
        String hint = Keys.nearest(key, valid)
                .map(near -> " (did you mean " + near + "?)")
                .orElse("");
        return error("unknown setting " + Messages.quote(key) + scope + hint + "; the valid ones are "
                + String.join(", ", valid));
    }
}
