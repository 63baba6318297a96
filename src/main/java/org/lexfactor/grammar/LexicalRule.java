package org.lexfactor.grammar;

import org.jspecify.annotations.Nullable;
import org.lexfactor.unify.Graph;

/**
 * A lexical rule with all its constraints.
 *
 * @param input the node of its graph that the input unifies with
 * @param spelling null if it leaves the spelling to its constraints
 */
record LexicalRule(String name, Graph graph, int input, @Nullable Spelling spelling) {}
