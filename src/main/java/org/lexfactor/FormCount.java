package org.lexfactor;

import java.math.BigInteger;
import java.util.Optional;

/**
 * How many derivations an entry has.
 *
 * @param entry the entry's name
 * @param forms the number; nothing if they have no end
 * @param complete whether the number is certain. It is not if there were too many states to see, so
 *     that the entry may have more, or if it leaves out of account features that grow in loops. A
 *     warning then says which.
 */
public record FormCount(String entry, Optional<BigInteger> forms, boolean complete) {}
