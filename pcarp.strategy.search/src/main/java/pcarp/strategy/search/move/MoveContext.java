package pcarp.strategy.search.move;

import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.RouteEdit;
import pcarp.strategy.search.state.SearchState;
import pcarp.strategy.search.walk.RandomWalks;

/** What all the operators of one {@link Neighbourhood} work with. */
record MoveContext(
    SearchState state, RouteEdit edit, RandomWalks walks, CongruentialRandom random) {}
