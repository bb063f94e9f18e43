bird < thing.
stone < thing.
central(bird).
access_point(singing_stone, and(bird, stone), []).
