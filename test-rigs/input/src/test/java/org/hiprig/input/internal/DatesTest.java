package org.hiprig.input.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1992-07-21T13:04:05Z | 1992-07-21T13:04:05Z",
                "1992-07-21 15:04:05+02:00 | 1992-07-21T13:04:05Z",
                "1992-07-21T08:04-0500 | 1992-07-21T13:04:00Z",
                "1992-07-21T13:04:05.25 +00:00 | 1992-07-21T13:04:05.250Z",
                "1992/7/21 13:04:05,25 UTC | 1992-07-21T13:04:05.250Z",
                "19920721T130405Z | 1992-07-21T13:04:05Z",
                "1992-203T13:04:05 | 1992-07-21T13:04:05Z",
                "1992-07-11 | 1992-07-11T00:00:00Z",
                "1992-07-11Z | 1992-07-11T00:00:00Z",
                "1992-07-11+02:00 | 1992-07-10T22:00:00Z",
                "11.07.1992 13:04 | 1992-07-11T13:04:00Z",
                "21/07/1992 | 1992-07-21T00:00:00Z",
                "07-21-1992 | 1992-07-21T00:00:00Z",
                "7/21/1992 12:04:05 am | 1992-07-21T00:04:05Z",
                "11 July 1992 | 1992-07-11T00:00:00Z",
                "11-Jul-1992 13:04 | 1992-07-11T13:04:00Z",
                "1992 Jul 11 | 1992-07-11T00:00:00Z",
                "July 11th, 1992, 1:04 PM | 1992-07-11T13:04:00Z",
                "Sat, 11 Jul 1992 13:04:05 GMT | 1992-07-11T13:04:05Z"
            })
    void readsTheUsualSpellings(String text, Instant expected) {
        assertThat(Dates.instant(text, "epoch", Place.of("here"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "11/07/1992 | either way round",
                "11 Jul 92 | from 1957",
                "1992-02-30 | from 1957",
                "1992-07-11 13:04 CEST | from 1957",
                "1992-07-11 13:04 PM | from 1957"
            })
    void refusesWhatWouldBeAGuess(String text, String cause) {
        assertThatThrownBy(() -> Dates.instant(text, "epoch", Place.of("here")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
