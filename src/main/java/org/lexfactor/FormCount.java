package org.lexfactor;

import java.math.BigInteger;
import java.util.Optional;

/**
 * How many derivations an entry has.
 *
 * @param entry the entry's name
 * @param forms the number; nothing if they have no end
 * @param complete false if there were too many states to see, so that it may have more
 */
public record FormCount(String entry, Optional<BigInteger> forms, boolean complete) {}
